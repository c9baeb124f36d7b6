<?php
/**
 * A block that lists posts or products, as a slider.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * The blocks that list things, and can be shown as a slider.
 *
 * @return array[] By the block's name.
 */
function list_blocks(): array {
	/**
	 * Filters the blocks that list things. Add to it before `wp_loaded`.
	 *
	 * @param array[] $blocks By the block's name: the `template` block in it, the class of the `list` that this prints,
	 *                        the class of each `item`, and any `defaults` for the slider's settings.
	 */
	$blocks = apply_filters(
		'image_slider_list_blocks',
		array(
			'core/query'                     => array(
				'template' => 'core/post-template',
				'list'     => 'wp-block-post-template',
				'item'     => 'wp-block-post',
			),
			'woocommerce/product-collection' => array(
				'template' => 'woocommerce/product-template',
				'list'     => 'wc-block-product-template',
				'item'     => 'wc-block-product',
				// A shop has cropped its pictures already.
				'defaults' => array( 'ratio' => 'auto' ),
			),
		)
	);
	return array_filter( (array) $blocks, fn ( $kind ) => isset( $kind['template'], $kind['list'], $kind['item'] ) );
}

/**
 * The lists that those blocks print.
 *
 * @return string[] As for `is_kind()`.
 */
function list_kinds(): array {
	return array_map( fn ( $name ) => '.' . $name, array_column( list_blocks(), 'list' ) );
}

/**
 * The first block of some name, however deep it lies.
 *
 * @param array[] $blocks Parsed blocks.
 * @param string  $name   Its name.
 * @return array|null The parsed block.
 */
function find_block( array $blocks, string $name ): ?array {
	foreach ( $blocks as $block ) {
		$found = $name === $block['blockName'] ? $block : find_block( $block['innerBlocks'], $name );
		if ( $found ) {
			return $found;
		}
	}
	return null;
}

/**
 * What a list is known by, in a block that turns its pages without a reload. WordPress keeps an element
 * whose key stays, and a slider that was kept would show the new items from the old position.
 *
 * @param Element $items The list.
 * @return string A key, or nothing in a block that reloads.
 */
function key_of( $items ) {
	$keys = implode( '', array_map( fn ( $item ) => $item->get_attribute( 'data-wp-key' ), find_elements( $items->inner, 'li' ) ) );
	return $keys ? 'image-slider-' . md5( $keys ) : '';
}

/**
 * Puts a slider around the list. The pagination, and whatever else is in the block, stays outside.
 *
 * @param array  $settings The slider's.
 * @param string $html     Markup that holds the block.
 * @param array  $block    The parsed block, which is one of `list_blocks()`.
 * @param float  $room     The slider's greatest width.
 * @return string Markup.
 */
function list_slider( array $settings, string $html, array $block, float $room ): string {
	$kind      = list_blocks()[ $block['blockName'] ];
	$template  = find_block( $block['innerBlocks'] ?? array(), $kind['template'] );
	$settings += gap_in( $template['attrs']['style'] ?? null ) + ( $kind['defaults'] ?? array() );
	$as_slider = function ( $items ) use ( $settings, $kind, $room ) {
		$attributes = array(
			'slide-selector' => '.' . $kind['item'],
			'data-wp-key'    => key_of( $items ),
		);
		return slider( $settings, without_needless_blanks( (string) $items ), $room, $attributes );
	};
	return replace_elements( $html, '.' . $kind['list'], $as_slider, 'image-slider' );
}

/**
 * Leaves the post that is being read out of a row of posts that asks for it, as the starting point does.
 *
 * @param array     $query The arguments for the posts.
 * @param \WP_Block $block The block that lists them.
 * @return array The arguments.
 */
function exclude_current_post( $query, $block ) {
	if ( ! empty( $block->context['query']['excludeCurrent'] ) && is_singular() ) {
		$query['post__not_in'][] = get_queried_object_id();
	}
	return $query;
}
add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\exclude_current_post', 10, 2 );
