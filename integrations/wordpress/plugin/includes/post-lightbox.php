<?php
/**
 * Opens all the pictures of a post in one lightbox.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * Marks the pictures that the lightbox takes. A theme may put others, such as avatars, beside those of the post.
 */
const IN_POST_LIGHTBOX = 'image-slider-enlarges';

/**
 * What holds pictures that are not the post's own, or that are only decoration.
 */
const NOT_ENLARGED = array( 'image-slider', '.wp-block-query', '.wp-block-cover__image-background', '.wp-smiley', '.emoji', '.avatar' );

/**
 * Whether the content that is being rendered is that of a post whose switch is on.
 *
 * @return bool
 */
function wants_post_lightbox() {
	return doing_filter( 'the_content' ) && ! doing_filter( 'get_the_excerpt' ) && ! is_feed()
		&& get_post_meta( (int) get_the_ID(), POST_LIGHTBOX, true );
}

/**
 * Names the attachments of a `[gallery]` in such a post, so that each opens its whole photo and not its attachment page.
 *
 * @param array    $attributes A picture's.
 * @param \WP_Post $attachment Its attachment.
 * @return array The attributes.
 */
function name_attachment_in_post( $attributes, $attachment ) {
	return wants_post_lightbox() ? name_attachment( $attributes, $attachment ) : $attributes;
}
add_filter( 'wp_get_attachment_image_attributes', __NAMESPACE__ . '\name_attachment_in_post', 10, 2 );

/**
 * Turns on the lightbox of a slider of pictures, which keeps them to itself.
 *
 * @param Element $slider An `<image-slider>`.
 * @return Element The same.
 */
function enlarge_in_slider( $slider ) {
	$is_of_pictures = array_filter( find_elements( $slider->inner, '*' ), fn ( $slide ) => is_kind( $slide, array( 'img', '.wp-block-image', '.blocks-gallery-grid' ) ) );
	$has_own_ways   = array_filter( array( 'lightbox', 'zoomable', 'ticker' ), array( $slider, 'get_attribute' ) );
	if ( $is_of_pictures && ! $has_own_ways ) {
		$slider->set_attribute( 'lightbox', 'lightbox' );
		$slider->inner = hand_over_pictures( $slider->inner );
	}
	return $slider;
}

/**
 * Adds the lightbox to a post whose switch is on. It lies after the blocks: around them, it would break a theme's layout.
 *
 * @param string $content The post, rendered.
 * @return string Markup.
 */
function add_post_lightbox( $content ) {
	if ( ! wants_post_lightbox() ) {
		return $content;
	}
	$mark    = function ( $image ) {
		$image->add_class( IN_POST_LIGHTBOX );
		return $image;
	};
	$content = replace_elements( $content, 'image-slider', __NAMESPACE__ . '\enlarge_in_slider' );
	$marked  = replace_elements( $content, 'img', $mark, array( ...NOT_ENLARGED, ...list_kinds() ) );
	if ( $marked === $content ) {
		return $content;
	}
	$attributes = array(
		'class'    => 'image-slider-post-lightbox',
		'selector' => '.' . IN_POST_LIGHTBOX,
	);
	enqueue_page_script( 'post-lightbox' );
	return hand_over_pictures( $marked ) . load_assets() . element( 'slider-lightbox', $attributes );
}
// After WordPress has given the pictures their `srcset`.
add_filter( 'the_content', __NAMESPACE__ . '\add_post_lightbox', 13 );
