<?php
/**
 * Puts a slider around some slides.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * Whether arrows on some slides would lie on words. The slider itself moves them only off slides that hold no picture at all.
 * The editor's `words.ts` does the same.
 *
 * @param string $slides Markup.
 * @return bool
 */
function has_words( string $slides ): bool {
	$words = array( 'p', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'pre', 'table', 'blockquote', '.wp-block-list', '.wp-block-button', '.wp-block-post' );
	$found = find_elements( remove_elements( $slides, array( '.wp-block-cover', 'figcaption' ) ), $words );
	return (bool) array_filter( $found, fn ( $each ) => has_text( $each->inner ) );
}

/**
 * A slider around some slides, with the files that it needs on their way.
 *
 * @param array  $settings By name, as they are stored.
 * @param string $slides   Markup that is safe to print.
 * @param float  $room     The greatest width that it can have, in CSS pixels.
 * @param array  $more     Further attributes.
 * @return string Markup.
 */
function slider( $settings, $slides, $room, $more = array() ) {
	$settings = with_site_looks( $settings );
	if ( ! isset( $settings['arrows-side'] ) && has_words( $slides ) ) {
		$settings['arrows-side'] = 'bottom';
	}
	$attributes = array_filter( attributes_for( $settings ) + $more, 'strlen' );
	if ( isset( $attributes['hash'] ) ) {
		// The address of an enlarged picture names its slider.
		$attributes['id'] = wp_unique_prefixed_id( 'slider-' );
	}
	$slides = suit_pictures( media_slides( $slides, $settings ), $settings, $room );
	$slides = enlarges( $attributes ) ? hand_over_pictures( $slides ) : pause_for_core_lightbox( $slides );
	return load_assets() . element( 'image-slider', $attributes, $slides );
}
