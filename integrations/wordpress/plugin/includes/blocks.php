<?php
/**
 * The Image slider block, and the same settings on the Gallery and Query Loop blocks.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

const QUERY_CONTEXT = 'image-slider/query';

/**
 * Registers the block, which saves nothing but the blocks in it.
 */
function register_block() {
	register_block_type( dirname( FILE ), array( 'render_callback' => __NAMESPACE__ . '\render_slider' ) );
}
add_action( 'init', __NAMESPACE__ . '\register_block' );

/**
 * A gallery's pictures as a slider, and then the gallery's own caption.
 *
 * @param mixed  $settings The slider's.
 * @param string $gallery  The markup of a Gallery block.
 * @return string Markup.
 */
function gallery_slider( $settings, $gallery ) {
	$inside = trim( $gallery );
	$inside = substr( $inside, strpos( $inside, '>' ) + 1, -strlen( '</figure>' ) );
	$parts  = preg_split( '#(?=<figcaption[^>]*blocks-gallery-caption)#', $inside, 2 );
	// A gallery from before WordPress 5.9 holds a list.
	$selector = false !== strpos( $inside, 'blocks-gallery-item' ) ? '.blocks-gallery-item' : '';
	return slider( $settings, $parts[0], $selector ) . ( $parts[1] ?? '' );
}

/**
 * Renders the Image slider block. A Gallery or a Query Loop that is alone in it gives the slides.
 *
 * @param array     $attributes The block's.
 * @param string    $content    The blocks in it, rendered.
 * @param \WP_Block $block      The block.
 * @return string Markup.
 */
function render_slider( $attributes, $content, $block ) {
	if ( '' === trim( $content ) ) {
		return '';
	}
	$inner    = $block->parsed_block['innerBlocks'];
	$only     = 1 === count( $inner ) && ! isset( $inner[0]['attrs']['imageSlider'] ) ? $inner[0]['blockName'] : '';
	$settings = $attributes['imageSlider'] ?? array();
	$slider   = 'core/gallery' === $only
		? gallery_slider( $settings, $content )
		: slider( $settings, $content, 'core/query' === $only ? '.wp-block-post' : '' );
	return sprintf( '<figure %s>%s</figure>', get_block_wrapper_attributes(), $slider );
}

/**
 * Lets the core blocks keep the settings, and a Query Loop hand them to its list of posts.
 *
 * @param array  $type The block type's properties.
 * @param string $name Its name.
 * @return array The properties.
 */
function extend_core_block( $type, $name ) {
	if ( 'core/gallery' === $name || 'core/query' === $name ) {
		$type['attributes']['imageSlider'] = array( 'type' => 'object' );
	}
	if ( 'core/query' === $name ) {
		$type['provides_context'][ QUERY_CONTEXT ] = 'imageSlider';
	}
	if ( 'core/post-template' === $name ) {
		$type['uses_context'][] = QUERY_CONTEXT;
	}
	return $type;
}
add_filter( 'register_block_type_args', __NAMESPACE__ . '\extend_core_block', 10, 2 );

/**
 * Shows a Gallery as a slider, if it has the settings.
 *
 * @param string $content Its markup.
 * @param array  $block   The parsed block.
 * @return string Markup.
 */
function render_gallery( $content, $block ) {
	$attributes = $block['attrs'];
	$tags       = new \WP_HTML_Tag_Processor( $content );
	if ( ! isset( $attributes['imageSlider'] ) || ! $tags->next_tag() || 'FIGURE' !== $tags->get_tag() ) {
		return $content;
	}
	// Not the gallery's own classes, which lay out a grid.
	$classes = array( 'wp-block-image-slider-slider', $attributes['className'] ?? '', isset( $attributes['align'] ) ? 'align' . $attributes['align'] : '' );
	$id      = $tags->get_attribute( 'id' );
	return sprintf(
		'<figure class="%s"%s>%s</figure>',
		esc_attr( implode( ' ', array_filter( $classes ) ) ),
		$id ? ' id="' . esc_attr( $id ) . '"' : '',
		gallery_slider( $attributes['imageSlider'], $content )
	);
}
add_filter( 'render_block_core/gallery', __NAMESPACE__ . '\render_gallery', 20, 2 );

/**
 * Shows the posts of a Query Loop as a slider, if it has the settings. Its pagination stays outside.
 *
 * @param string    $content The list's markup.
 * @param array     $parsed  The parsed block.
 * @param \WP_Block $block   The block.
 * @return string Markup.
 */
function render_posts( $content, $parsed, $block ) {
	$settings = $block->context[ QUERY_CONTEXT ] ?? null;
	return null === $settings || '' === $content ? $content : slider( $settings, $content, '.wp-block-post' );
}
add_filter( 'render_block_core/post-template', __NAMESPACE__ . '\render_posts', 20, 3 );
