<?php
/**
 * Keeps WordPress's own "Enlarge on click" and the slider out of each other's way.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * Whether a click on a picture is the slider's.
 *
 * @param array $attributes The slider's.
 * @return bool
 */
function enlarges( $attributes ) {
	return isset( $attributes['lightbox'] ) || isset( $attributes['zoomable'] );
}

/**
 * Takes WordPress's lightbox off the pictures if the slider enlarges them. Otherwise opening it stops the slider.
 *
 * @param array  $attributes The slider's.
 * @param string $slides     Markup.
 * @return string Markup.
 */
function settle_lightboxes( $attributes, $slides ) {
	if ( false === strpos( $slides, 'wp-lightbox-container' ) ) {
		return $slides;
	}
	if ( ! enlarges( $attributes ) ) {
		wp_enqueue_script( 'image-slider-pause', plugins_url( 'pause.js', FILE ), array(), VERSION, array( 'strategy' => 'defer' ) );
		return $slides;
	}
	$tags = new \WP_HTML_Tag_Processor( preg_replace( '#<button\s[^>]*lightbox-trigger.*?</button>#s', '', $slides ) );
	while ( $tags->next_tag( array( 'class_name' => 'wp-lightbox-container' ) ) ) {
		$tags->remove_class( 'wp-lightbox-container' );
		// The figure, and then its picture.
		do {
			array_map( array( $tags, 'remove_attribute' ), $tags->get_attribute_names_with_prefix( 'data-wp-' ) );
		} while ( 'IMG' !== $tags->get_tag() && $tags->next_tag( 'img' ) );
	}
	return $tags->get_updated_html();
}
