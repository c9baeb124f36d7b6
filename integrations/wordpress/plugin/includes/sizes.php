<?php
/**
 * How wide a slide is, in the form that an image has for `sizes`.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

const BREAKPOINTS = array(
	'sm' => 640,
	'md' => 768,
	'lg' => 1024,
	'xl' => 1280,
);

/**
 * The window that a `src` is chosen for, where nothing else limits a slider.
 */
const USUAL_WINDOW = 1920;

/**
 * How many slides are in view from each width of the window up. Where in doubt it gives fewer, and so sharper pictures.
 *
 * @param array $settings By name, as they are stored.
 * @return float[] By width, from the widest down to 0.
 */
function columns_by_width( $settings ) {
	$one    = array( 0 => 1 );
	$effect = strtolower( (string) ( $settings['effect'] ?? '' ) );
	if ( ! in_array( $effect, array( '', 'slide' ), true ) && ! is_on( $settings, 'ticker' ) ) {
		return $one;
	}
	$columns = array();
	foreach ( wp_parse_list( strtolower( strtr( (string) ( $settings['columns'] ?? '' ), ';', ' ' ) ) ) as $rule ) {
		// A rule by the slider's own width, such as `@600:2`, has no counterpart in `sizes`.
		if ( ! preg_match( '#^(?:(sm|md|lg|xl|\d+)(?:px)?:)?([1-9][\d.]*)$#D', $rule, $found ) ) {
			return $one;
		}
		$from = BREAKPOINTS[ $found[1] ] ?? (int) $found[1];
		// A decimal comma, as in `1,5`, reads as a second rule for one width.
		$columns[ $from ] = min( (float) $found[2], $columns[ $from ] ?? INF );
	}
	$columns += $one;
	krsort( $columns );
	return $columns;
}

/**
 * The `sizes` of a picture that fills its slide.
 *
 * @param float[] $columns From `columns_by_width()`.
 * @param float   $room    The slider's greatest width.
 * @param float   $excess  How much wider than its slide the picture is before it is cropped, from 1.
 * @param string  $least   The width that it has at the slider's height, if there is one.
 * @return string
 */
function sizes_for( $columns, $room, $excess, $least = '' ) {
	$sizes = array();
	foreach ( $columns as $from => $count ) {
		$share   = ceil( 100 * $excess / $count ) . 'vw';
		$most    = ceil( $room * $excess / $count ) . 'px';
		$size    = $room <= $from ? $most : ( is_finite( $room ) ? sprintf( 'min(%s, %s)', $share, $most ) : $share );
		$size    = $least ? sprintf( 'max(%s, %s)', $size, $least ) : $size;
		$sizes[] = $from ? sprintf( '(min-width: %dpx) %s', $from, $size ) : $size;
	}
	return implode( ', ', $sizes );
}

/**
 * How wide a picture is when it is as high as the slider, and before it is cropped.
 *
 * @param array   $settings By name, as they are stored.
 * @param Element $image    An `<img>`.
 * @return string A length for `sizes`, or nothing if the slider has no height that can stand there.
 */
function width_at_height( array $settings, Element $image ): string {
	$height = css_value( $settings['height'] ?? $settings['site-height'] ?? '', 'vh' );
	$shape  = (int) $image->get_attribute( 'width' ) / max( 1, (int) $image->get_attribute( 'height' ) );
	$fills  = 'contain' !== ( $settings['fit'] ?? '' );
	return $fills && preg_match( '#^([\d.]+)([a-z]+)$#D', $height, $found ) ? ceil( (float) $found[1] * $shape ) . $found[2] : '';
}

/**
 * The width of a slide on a desktop.
 *
 * @param float[] $columns From `columns_by_width()`.
 * @param float   $room    The slider's greatest width.
 * @return float In CSS pixels.
 */
function desktop_width( $columns, $room ) {
	return min( $room, USUAL_WINDOW ) / reset( $columns );
}
