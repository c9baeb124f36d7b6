<?php
/**
 * The Image slider block, and the switch on a Gallery or a list.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * Registers the block, which saves nothing but the blocks in it.
 */
function register_block() {
	register_block_type( dirname( FILE ), array( 'render_callback' => __NAMESPACE__ . '\render_slider' ) );
	wp_set_script_translations( 'image-slider-slider-editor-script', 'image-slider', dirname( FILE ) . '/languages' );
}
add_action( 'init', __NAMESPACE__ . '\register_block' );

/**
 * Whether a block is a slide. The gaps between blocks are not, nor is an empty paragraph.
 *
 * @param array $block A parsed block.
 * @return bool
 */
function is_slide( $block ) {
	if ( 'core/paragraph' === $block['blockName'] && empty( $block['attrs']['metadata']['bindings'] ) ) {
		return ! is_blank( replace_elements( $block['innerHTML'], 'p', fn ( $paragraph ) => $paragraph->inner ) );
	}
	return $block['blockName'] || trim( $block['innerHTML'] );
}

/**
 * The block that is alone among some, looking into Groups and synced patterns. Not one that is a slider already.
 *
 * @param array $blocks Parsed blocks.
 * @param int   $depth  How many more patterns to open, since one may hold itself.
 * @return array|null The parsed block.
 */
function lone_block( $blocks, $depth = 5 ) {
	$blocks = array_values( array_filter( $blocks, __NAMESPACE__ . '\is_slide' ) );
	if ( 1 !== count( $blocks ) || null !== switched_settings( $blocks[0] ) ) {
		return null;
	}
	if ( 'core/group' === $blocks[0]['blockName'] ) {
		return lone_block( $blocks[0]['innerBlocks'], $depth );
	}
	$pattern = 'core/block' === $blocks[0]['blockName'] && $depth ? get_post( (int) ( $blocks[0]['attrs']['ref'] ?? -1 ) ) : null;
	return $pattern ? lone_block( parse_blocks( $pattern->post_content ), $depth - 1 ) : $blocks[0];
}

/**
 * Takes out the empty paragraphs beside a Gallery or a Query Loop, which would leave a gap below the slider.
 *
 * @param string $html Markup.
 * @return string Markup.
 */
function without_empty_paragraphs( $html ) {
	return replace_elements( $html, 'p', fn ( $found ) => is_blank( $found->inner ) ? '' : $found, array( '.wp-block-gallery', '.wp-block-query', ...list_kinds() ) );
}

/**
 * Renders the Image slider block. A Gallery or a list that is alone in it gives the slides.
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
	$lone     = lone_block( $block->parsed_block['innerBlocks'] );
	$settings = stored_settings( $attributes['imageSlider'] ?? null ) + looks_in( $attributes['style'] ?? null );
	$room     = room_of( $block->parsed_block );
	$slider   = in_array( $lone['blockName'] ?? '', switched_names(), true )
		? switched_slider( $settings, without_empty_paragraphs( $content ), $lone, $room )
		: slider( $settings, $content, $room );
	return sprintf( '<figure %s>%s</figure>', get_block_wrapper_attributes(), $slider );
}

/**
 * The blocks that have "Show as a slider".
 *
 * @return string[]
 */
function switched_names(): array {
	return array( 'core/gallery', ...array_keys( list_blocks() ) );
}

/**
 * One of those blocks as a slider.
 *
 * @param array  $settings The slider's.
 * @param string $html     Markup that holds the block.
 * @param array  $block    The parsed block.
 * @param float  $room     The slider's greatest width.
 * @return string Markup.
 */
function switched_slider( array $settings, string $html, array $block, float $room ): string {
	return 'core/gallery' === $block['blockName'] ? gallery_slider( $settings, $html, $block, $room ) : list_slider( $settings, $html, $block, $room );
}

/**
 * Shows a block as a slider, if its switch is on.
 *
 * @param string $content Its markup.
 * @param array  $block   The parsed block.
 * @return string Markup.
 */
function render_switched_block( $content, $block ) {
	$settings = switched_settings( $block );
	return null === $settings ? $content : switched_slider( $settings, (string) $content, $block, room_of( $block ) );
}

/**
 * Waits for themes and other plugins, which may add to the lists.
 */
function watch_switched_blocks(): void {
	foreach ( switched_names() as $name ) {
		add_filter( 'render_block_' . $name, __NAMESPACE__ . '\render_switched_block', 20, 2 );
	}
}
add_action( 'wp_loaded', __NAMESPACE__ . '\watch_switched_blocks' );

/**
 * Tells the editor's script what only the server knows.
 */
function inform_editor(): void {
	$facts = array(
		'lists'       => (object) list_blocks(),
		'looks'       => LOOKS,
		'themeStyles' => site_styles( 'base' ),
		'siteStyles'  => site_styles(),
		'editsSite'   => wp_is_block_theme() && current_user_can( 'edit_theme_options' ),
	);
	wp_add_inline_script( 'image-slider-slider-editor-script', 'var imageSliderFacts = ' . wp_json_encode( $facts, JSON_HEX_TAG ) . ';', 'before' );
}
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\inform_editor' );
