<?php
/**
 * A Gallery block as a slider.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * Whether a class of a Gallery lays out its grid.
 *
 * @param string $name The class.
 * @return bool
 */
function is_grid_class( $name ) {
	return (bool) preg_match( '#^(wp-block-gallery|wp-container-|is-layout-|columns-(\d+|default)$|has-nested-images$|is-cropped$)#D', $name );
}

/**
 * A Gallery in its own box, with a slider for its grid, and then its own caption.
 *
 * @param array  $settings The slider's.
 * @param string $html     Markup that holds a Gallery block.
 * @param array  $block    The parsed Gallery.
 * @param float  $room     The slider's greatest width.
 * @return string Markup.
 */
function gallery_slider( $settings, $html, $block, $room ) {
	$settings += sizes_in( $block['attrs']['style'] ?? null );
	$as_slider = function ( $box ) use ( $settings, $block, $room ) {
		$kept = array_filter( classes_of( $box ), fn ( $name ) => ! is_grid_class( $name ) );
		$box->set_attribute( 'class', implode( ' ', array( 'wp-block-image-slider-slider', ...$kept ) ) );
		$caption  = implode( '', find_elements( $box->inner, '.blocks-gallery-caption' ) );
		$pictures = remove_elements( $box->inner, '.blocks-gallery-caption' );
		// A gallery from before WordPress 5.9 holds a list.
		$selector   = find_elements( $pictures, '.blocks-gallery-item' ) ? '.blocks-gallery-item' : '';
		$box->inner = slider( $settings, $pictures, $room, array( 'slide-selector' => $selector ) ) . $caption;
		return note_ground( (string) $box, $block );
	};
	return replace_elements( $html, '.wp-block-gallery', $as_slider, 'ul' );
}
