<?php
/**
 * Gives the pictures in slides the files that suit a slide, whatever size they were inserted at.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * Marks a picture of which the slide shows only a part.
 */
const CROPPED = 'image-slider-cropped';

/**
 * What stretches its picture to the room that it has. Any other picture in a slide, such as an icon, has a size of its own.
 */
const FRAMES = array(
	'.wp-block-image',
	'.gallery-item',
	'.blocks-gallery-item',
	'.wp-block-post-featured-image',
	'.wp-block-cover__image-background',
	'.wp-block-media-text__media',
);

/**
 * The attachment that a picture shows.
 *
 * @param Element $image An `<img>`.
 * @return int Its ID, or 0.
 */
function attachment_of( $image ) {
	foreach ( classes_of( $image ) as $name ) {
		if ( str_starts_with( $name, 'wp-image-' ) ) {
			return absint( substr( $name, strlen( 'wp-image-' ) ) );
		}
	}
	return 0;
}

/**
 * Says which attachment a picture shows, as the editors do and `wp_get_attachment_image()` does not.
 *
 * @param array    $attributes The picture's.
 * @param \WP_Post $attachment Its attachment.
 * @return array The attributes.
 */
function name_attachment( $attributes, $attachment ) {
	$classes             = array( ...wp_parse_list( $attributes['class'] ?? '' ), 'wp-image-' . $attachment->ID );
	$attributes['class'] = implode( ' ', array_unique( $classes ) );
	return $attributes;
}

/**
 * The file of the media library that a picture shows now.
 *
 * @param Element $image An `<img>`.
 * @return array|null Its address, width and height. Null for one from elsewhere, whatever its class says.
 */
function file_of( $image ) {
	$id      = attachment_of( $image );
	$address = (string) $image->get_attribute( 'src' );
	$meta    = $id ? wp_get_attachment_metadata( $id ) : null;
	$size    = $meta ? wp_image_src_get_dimensions( explode( '?', $address )[0], $meta, $id ) : null;
	return $size && $size[0] && $size[1] ? array( $address, $size[0], $size[1] ) : null;
}

/**
 * How much wider than its slide a picture is, before it is cropped to a shape.
 *
 * @param array      $file  Its address, width and height.
 * @param float|null $shape From `crop_shape()`.
 * @return float From 1.
 */
function excess_of( $file, $shape ) {
	return $shape && $file[2] ? max( 1, round( $file[1] / $file[2] / $shape, 2 ) ) : 1;
}

/**
 * Swaps a file that is too small for its slide, and offers the browser the other sizes of it.
 *
 * @param Element    $image An `<img>`.
 * @param array      $file  From `file_of()`.
 * @param float      $width The slide's.
 * @param float|null $shape From `crop_shape()`.
 */
function offer_files( $image, $file, $width, $shape ) {
	$id = attachment_of( $image );
	foreach ( array( 'large', 'full' ) as $size ) {
		$larger = $file[1] < $width * excess_of( $file, $shape ) ? wp_get_attachment_image_src( $id, $size ) : null;
		// The width that WordPress gives for a size may be the theme's, not the file's.
		$sides = $larger ? wp_image_src_get_dimensions( explode( '?', $larger[0] )[0], wp_get_attachment_metadata( $id ), $id ) : null;
		if ( $sides && $sides[0] > $file[1] ) {
			$file = array( $larger[0], $sides[0], $sides[1] );
		}
	}
	$srcset = wp_calculate_image_srcset( array( $file[1], $file[2] ), $file[0], wp_get_attachment_metadata( $id ), $id );
	$image->set_attribute( 'src', $file[0] );
	$image->set_attribute( 'width', (string) $file[1] );
	$image->set_attribute( 'height', (string) $file[2] );
	$image->set_attribute( 'srcset', $srcset );
}

/**
 * Suits one picture to its slide.
 *
 * @param Element $image    An `<img>`.
 * @param array   $settings The slider's.
 * @param float   $room     The slider's greatest width.
 * @return Element The picture.
 */
function suit_picture( $image, $settings, $room ) {
	$columns = columns_by_width( $settings );
	$shape   = crop_shape( $settings );
	$file    = file_of( $image );
	if ( $file ) {
		offer_files( $image, $file, desktop_width( $columns, $room ), $shape );
	}
	if ( $file && 'auto' === chosen_ratio( $settings ) ) {
		// The sides of each size are rounded, so the file that arrives would change the height a little.
		$ratio = $image->get_attribute( 'width' ) . '/' . $image->get_attribute( 'height' );
		$image->set_attribute( 'style', '--slider-aspect-ratio:' . $ratio . ';' . $image->get_attribute( 'style' ) );
	}
	if ( ( $file || $image->has_class( 'wp-post-image' ) ) && $image->get_attribute( 'srcset' ) ) {
		$excess = excess_of( array( '', (int) $image->get_attribute( 'width' ), (int) $image->get_attribute( 'height' ) ), $shape );
		$least  = width_at_height( $settings, $image );
		$image->set_attribute( 'sizes', sizes_for( $columns, $room, $least ? 1 : $excess, $least ) );
		if ( $least || $excess > 1.1 ) {
			$image->add_class( CROPPED );
		}
	}
	return $image;
}

/**
 * Suits the pictures of some slides.
 *
 * @param string $slides   Markup.
 * @param array  $settings By name, as they are stored.
 * @param float  $room     The slider's greatest width.
 * @return string Markup.
 */
function suit_pictures( $slides, $settings, $room ) {
	// There each slide takes its width from its picture.
	if ( 'auto' === strtolower( trim( (string) ( $settings['columns'] ?? '' ) ) ) ) {
		return $slides;
	}
	// A picture in a caption, or with a size that its author gave, does not fill a slide. Another slider has suited its own.
	$except   = array( 'figcaption', '.is-resized', 'image-slider' );
	$suit     = fn ( $image ) => suit_picture( $image, $settings, $room );
	$in_frame = fn ( $frame ) => replace_elements( (string) $frame, 'img', $suit, $except );
	$in_slide = function ( $slide ) use ( $in_frame, $except ) {
		$is_picture = is_kind( $slide, array( 'img', 'picture', 'a', 'figure' ) ) && ! has_text( remove_elements( $slide->inner, 'figcaption' ) );
		return $is_picture ? $in_frame( $slide ) : replace_elements( (string) $slide, FRAMES, $in_frame, $except );
	};
	return replace_elements( $slides, '*', $in_slide );
}

/**
 * WordPress puts `auto` before the `sizes` of a lazy picture. That measures its box, which is too little for a cropped one.
 *
 * @param string $html An `<img>`.
 * @return string Markup.
 */
function keep_cropped_sizes( $html ) {
	$image = str_contains( $html, CROPPED ) ? new Element( $html ) : null;
	$sizes = $image ? (string) $image->get_attribute( 'sizes' ) : '';
	if ( ! str_starts_with( $sizes, 'auto, ' ) ) {
		return $html;
	}
	$image->set_attribute( 'sizes', substr( $sizes, strlen( 'auto, ' ) ) );
	return (string) $image;
}
add_filter( 'wp_content_img_tag', __NAMESPACE__ . '\keep_cropped_sizes', 5 );
