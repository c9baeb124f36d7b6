<?php
/**
 * Turns settings into a slider's tag.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

const TEXT_SETTINGS = array( 'columns', 'rows', 'layout', 'step', 'effect', 'arrows', 'pagination', 'interval', 'speed', 'snap' );
const FLAG_SETTINGS = array( 'wrap', 'rewind', 'autoplay', 'ticker', 'centered', 'overlay', 'lightbox', 'zoomable' );

/**
 * The attributes for some settings. Unknown settings are passed over, and the slider itself checks the values.
 *
 * @param array $settings By name, as they are stored.
 * @return array Text by attribute, not yet escaped.
 */
function attributes_for( $settings ) {
	$settings   = array_filter( $settings, 'is_scalar' );
	$attributes = array_intersect_key( $settings, array_flip( TEXT_SETTINGS ) );
	foreach ( FLAG_SETTINGS as $flag ) {
		if ( filter_var( $settings[ $flag ] ?? false, FILTER_VALIDATE_BOOLEAN ) ) {
			$attributes[ $flag ] = $flag;
		}
	}
	$ratio = strtr( (string) ( $settings['ratio'] ?? '' ), ':', '/' );
	if ( 'auto' === $ratio ) {
		$attributes['class'] = 'has-own-shapes';
	} else {
		// It goes into CSS, where escaping would not stop a second declaration.
		$is_shape            = preg_match( '#^\d+(\.\d+)?\s*(/\s*\d+(\.\d+)?)?$#D', $ratio ) && min( array_map( 'floatval', explode( '/', $ratio ) ) ) > 0;
		$attributes['style'] = '--slider-aspect-ratio:' . ( $is_shape ? $ratio : '3/2' );
	}
	$attributes['aria-label'] = $settings['label'] ?? '';
	return $attributes;
}

/**
 * A slider around some slides.
 *
 * @param mixed  $settings By name, as they are stored.
 * @param string $slides   Markup that is safe to print.
 * @param string $selector What the slides match, if they lie in a wrapper.
 * @return string Markup.
 */
function slider( $settings, $slides, $selector = '' ) {
	$attributes = attributes_for( is_array( $settings ) ? $settings : array() ) + array( 'slide-selector' => $selector );
	$tag        = '<image-slider';
	foreach ( array_filter( $attributes, 'strlen' ) as $name => $value ) {
		// Brackets too, or WordPress would run a shortcode in a setting.
		$tag .= sprintf( ' %s="%s"', $name, str_replace( '[', '&#91;', esc_attr( $value ) ) );
	}
	return load_assets() . $tag . '>' . settle_lightboxes( $attributes, $slides ) . '</image-slider>';
}
