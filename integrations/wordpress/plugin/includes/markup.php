<?php
/**
 * Puts a slider around some slides.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * A slider around some slides, with the files that it needs on their way.
 *
 * @param mixed  $settings By name, as they are stored.
 * @param string $slides   Markup that is safe to print.
 * @param float  $room     The greatest width that it can have, in CSS pixels.
 * @param array  $more     Further attributes.
 * @return string Markup.
 */
function slider( $settings, $slides, $room, $more = array() ) {
	$settings   = array_filter( is_array( $settings ) ? $settings : array(), 'is_scalar' );
	$attributes = array_filter( attributes_for( $settings ) + $more, 'strlen' );
	if ( isset( $attributes['hash'] ) ) {
		// The address of an enlarged picture names its slider.
		$attributes['id'] = wp_unique_prefixed_id( 'slider-' );
	}
	$slides = suit_pictures( media_slides( $slides, $settings ), $settings, $room );
	$slides = enlarges( $attributes ) ? hand_over_pictures( $slides ) : pause_for_core_lightbox( $slides );
	return load_assets() . element( 'image-slider', $attributes, $slides );
}
