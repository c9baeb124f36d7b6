<?php
/**
 * The shortcode, for classic themes and the classic editor.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * A picture from the media library, with its caption.
 *
 * @param int $id The attachment.
 * @param int $at Its place in the slider, from 0.
 * @return string Markup, or nothing if it is no picture.
 */
function picture( $id, $at ) {
	$image = wp_get_attachment_image( $id, 'large', false, $at ? array( 'loading' => 'lazy' ) : array() );
	return $image ? figure( $image, wp_kses_post( (string) wp_get_attachment_caption( $id ) ) ) : '';
}

/**
 * Renders `[image_slider ids="4,8,15" wrap]`, or `[image_slider]` around pictures, paragraphs or a `[gallery]`.
 *
 * @param array|string $given   The shortcode's attributes.
 * @param string       $content What it encloses.
 * @return string Markup.
 */
function render_shortcode( $given, $content = '' ) {
	// WordPress pairs a tag that stands alone with the end of a later slider, and hands it all that lies between.
	if ( preg_match( '#(?<!\[)\[image_slider(\s[^\]]*)?(?<!/)\]#', (string) $content ) ) {
		$rest = preg_replace( '#^\s*</p>|<p>(?=\[image_slider[\s\]])#', '', $content );
		return render_shortcode( $given ) . do_shortcode( $rest . '[/image_slider]' );
	}
	$settings = array();
	foreach ( (array) $given as $name => $value ) {
		// One with no value arrives under a number.
		$settings[ is_int( $name ) ? strtolower( $value ) : $name ] = is_int( $name ) ? true : $value;
	}
	$ids    = array_values( wp_parse_id_list( (string) ( $settings['ids'] ?? '' ) ) );
	$slides = implode( '', array_map( __NAMESPACE__ . '\picture', $ids, array_keys( $ids ) ) )
		. enclosed_slides( (string) $content, enlarges( attributes_for( $settings ) ) );
	return '' === trim( $slides ) ? '' : '<div class="wp-block-image-slider-slider">' . slider( $settings, $slides ) . '</div>';
}
add_shortcode( 'image_slider', __NAMESPACE__ . '\render_shortcode' );
