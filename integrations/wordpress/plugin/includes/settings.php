<?php
/**
 * Turns stored settings into the attributes of a slider.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

const TEXT_SETTINGS = array(
	'columns',
	'rows',
	'layout',
	'step',
	'effect',
	'arrows',
	'arrows-side',
	'pagination',
	'pagination-side',
	'max-dots',
	'tap',
	'interval',
	'hold-on',
	'speed',
	'snap',
	'lightbox-tools',
);
const FLAG_SETTINGS = array( 'wrap', 'rewind', 'autoplay', 'ticker', 'centered', 'overlay', 'wheel', 'lightbox', 'zoomable', 'magnify', 'hash' );

/**
 * The slider refuses fewer milliseconds than this, so a smaller number can only mean seconds.
 */
const LEAST_INTERVAL = 500;

/**
 * Whether a setting that is a switch is on.
 *
 * @param array  $settings By name, as they are stored.
 * @param string $name     The setting.
 * @return bool
 */
function is_on( $settings, $name ) {
	return filter_var( $settings[ $name ] ?? false, FILTER_VALIDATE_BOOLEAN );
}

/**
 * The shape that the settings ask for. It goes into CSS, where escaping would not stop a second declaration.
 *
 * @param array $settings By name, as they are stored.
 * @return string A ratio that is safe to print, `auto`, or nothing.
 */
function chosen_ratio( $settings ) {
	$ratio    = strtr( (string) ( $settings['ratio'] ?? '' ), ':', '/' );
	$is_shape = preg_match( '#^\d+(\.\d+)?\s*(/\s*\d+(\.\d+)?)?$#D', $ratio ) && min( array_map( 'floatval', explode( '/', $ratio ) ) ) > 0;
	return $is_shape || 'auto' === $ratio ? $ratio : '';
}

/**
 * The shape to which pictures are cropped.
 *
 * @param array $settings By name, as they are stored.
 * @return float|null Width over height, or null if pictures show whole.
 */
function crop_shape( $settings ) {
	$ratio = chosen_ratio( $settings );
	if ( 'auto' === $ratio || 'contain' === ( $settings['fit'] ?? '' ) ) {
		return null;
	}
	$sides = array_map( 'floatval', explode( '/', $ratio ? $ratio : '3/2' ) );
	return $sides[0] / ( $sides[1] ?? 1 );
}

/**
 * The attributes for some settings. Unknown settings are passed over, and the slider itself checks the values.
 *
 * @param array $settings Text, numbers and booleans by name, as they are stored.
 * @return array Text by attribute, not yet escaped.
 */
function attributes_for( $settings ) {
	$attributes = array_intersect_key( $settings, array_flip( TEXT_SETTINGS ) );
	foreach ( FLAG_SETTINGS as $flag ) {
		if ( is_on( $settings, $flag ) ) {
			$attributes[ $flag ] = $flag;
		}
	}
	if ( isset( $attributes['ticker'] ) ) {
		// A few logos would not fill the view.
		$attributes['repeat'] = 'repeat';
	}
	$interval = strtr( trim( (string) ( $attributes['interval'] ?? '' ) ), ',', '.' );
	if ( is_numeric( $interval ) && $interval < LEAST_INTERVAL ) {
		$attributes['interval'] = $interval . 's';
	}
	$ratio   = chosen_ratio( $settings );
	$classes = array(
		'has-own-shapes'     => 'auto' === $ratio,
		// With no shape chosen, a Cover keeps its own height.
		'has-chosen-shape'   => $ratio && 'auto' !== $ratio,
		'has-whole-pictures' => 'contain' === ( $settings['fit'] ?? '' ),
	);
	$shape   = 'auto' === $ratio ? array() : array( '--slider-aspect-ratio:' . ( $ratio ? $ratio : '3/2' ) );
	return $attributes + array(
		'class'      => implode( ' ', array_keys( array_filter( $classes ) ) ),
		'style'      => implode( ';', array( ...$shape, ...declarations_for( $settings ) ) ),
		'aria-label' => $settings['label'] ?? '',
	);
}
