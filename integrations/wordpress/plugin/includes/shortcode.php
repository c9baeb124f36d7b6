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
	$image   = wp_get_attachment_image( $id, 'large', false, $at ? array( 'loading' => 'lazy' ) : array() );
	$caption = wp_get_attachment_caption( $id );
	if ( ! $image ) {
		return '';
	}
	$caption = $caption ? '<figcaption class="wp-element-caption">' . wp_kses_post( $caption ) . '</figcaption>' : '';
	return '<figure class="wp-block-image">' . $image . $caption . '</figure>';
}

/**
 * Renders `[image_slider ids="4,8,15" wrap]`, or `[image_slider]` around pictures or a `[gallery]`.
 *
 * @param array|string $given   The shortcode's attributes.
 * @param string       $content What it encloses.
 * @return string Markup.
 */
function render_shortcode( $given, $content = '' ) {
	$settings = array();
	foreach ( (array) $given as $name => $value ) {
		// One with no value arrives under a number.
		$settings[ is_int( $name ) ? strtolower( $value ) : $name ] = is_int( $name ) ? true : $value;
	}
	$ids    = array_values( wp_parse_id_list( (string) ( $settings['ids'] ?? '' ) ) );
	$slides = $ids
		? implode( '', array_map( __NAMESPACE__ . '\picture', $ids, array_keys( $ids ) ) )
		// The editor's paragraphs begin outside the shortcode, and would close the slider.
		: do_shortcode( preg_replace( '#</?p(\s[^>]*)?>|<br\s*/?>#i', '', (string) $content ) );
	if ( '' === trim( $slides ) ) {
		return '';
	}
	$selector = false !== strpos( $slides, 'gallery-item' ) ? '.gallery-item' : '';
	return '<div class="wp-block-image-slider-slider">' . slider( $settings, $slides, $selector ) . '</div>';
}
add_shortcode( 'image_slider', __NAMESPACE__ . '\render_shortcode' );
