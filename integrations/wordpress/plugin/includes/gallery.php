<?php
/**
 * A Gallery block as a slider.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * A Gallery's block spacing, as a length.
 *
 * @param array $attributes The Gallery's.
 * @return string CSS that is safe to print, or nothing.
 */
function gallery_gap( $attributes ) {
	$gap = $attributes['style']['spacing']['blockGap'] ?? null;
	$gap = is_array( $gap ) ? $gap['left'] ?? null : $gap;
	if ( ! is_string( $gap ) || ! preg_match( '#^(?:var:preset\|spacing\|([\w-]+)|[\d.]+[a-z]+|0)$#D', $gap, $found ) ) {
		return '';
	}
	if ( isset( $found[1] ) ) {
		return 'var(--wp--preset--spacing--' . _wp_to_kebab_case( $found[1] ) . ')';
	}
	return '0' === $gap ? '0px' : $gap;
}

/**
 * A Gallery in its own box, with a slider for its grid, and then its own caption.
 *
 * @param mixed  $settings   The slider's.
 * @param string $gallery    The markup of a Gallery block.
 * @param array  $attributes The Gallery's.
 * @return string Markup.
 */
function gallery_slider( $settings, $gallery, $attributes ) {
	if ( ! preg_match( '#^\s*(<figure[^>]*>)(.*)</figure>\s*$#s', $gallery, $found ) ) {
		return $gallery;
	}
	$box = new \WP_HTML_Tag_Processor( $found[1] );
	$box->next_tag();
	// Without the classes that lay out a grid.
	$grid = '#(?<!\S)(wp-block-gallery\S*|wp-container-\S+|is-layout-\S+|columns-(\d+|default)|has-nested-images|is-cropped)(?!\S)#';
	$box->set_attribute( 'class', 'wp-block-image-slider-slider ' . trim( preg_replace( $grid, '', (string) $box->get_attribute( 'class' ) ) ) );
	$gap = gallery_gap( $attributes );
	if ( $gap ) {
		$box->set_attribute( 'style', '--slider-gap:' . $gap . ';' . $box->get_attribute( 'style' ) );
	}
	$parts = preg_split( '#(?=<figcaption[^>]*blocks-gallery-caption)#', $found[2], 2 );
	// A gallery from before WordPress 5.9 holds a list.
	$selector = false !== strpos( $parts[0], 'blocks-gallery-item' ) ? '.blocks-gallery-item' : '';
	return $box->get_updated_html() . slider( $settings, $parts[0], $selector ) . ( $parts[1] ?? '' ) . '</figure>';
}
