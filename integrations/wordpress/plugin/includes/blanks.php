<?php
/**
 * Keeps the room of a missing featured image in a slider of posts, so that the cards are even.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

const BLANK = 'image-slider-blank';

/**
 * Counts the sliders of posts that are being rendered.
 *
 * @param int $change 1 as one begins, and -1 as it ends.
 * @return int How many there are.
 */
function open_lists( int $change = 0 ): int {
	static $count = 0;
	$count       += $change;
	return $count;
}

/**
 * Notes that a slider of posts begins.
 *
 * @param array $block A parsed block.
 * @return array The same.
 */
function enter_list( $block ) {
	$is_slider = 'image-slider/slider' === $block['blockName'];
	$list      = $is_slider ? lone_block( $block['innerBlocks'] ?? array() ) : ( null === switched_settings( $block ) ? null : $block );
	if ( $list && isset( list_blocks()[ (string) $list['blockName'] ] ) ) {
		$block['imageSliderList'] = open_lists( 1 );
	}
	return $block;
}
add_filter( 'render_block_data', __NAMESPACE__ . '\enter_list' );

/**
 * Notes that it has ended.
 *
 * @param string|null $html  A block's markup.
 * @param array       $block The parsed block.
 * @return string|null The same markup.
 */
function leave_list( $html, $block ) {
	if ( open_lists() === ( $block['imageSliderList'] ?? null ) ) {
		open_lists( -1 );
	}
	return $html;
}
add_filter( 'render_block', __NAMESPACE__ . '\leave_list', 10, 2 );

/**
 * Gives the Featured Image block a tile in place of no picture, which the block then links and styles as it would a picture.
 *
 * @param string       $html       The picture, or nothing.
 * @param int          $post_id    Its post.
 * @param int          $image_id   Its attachment.
 * @param string|int[] $size       Its size.
 * @param string|array $attributes Those that the block has for it.
 * @return string Markup.
 */
function blank_picture( $html, $post_id = 0, $image_id = 0, $size = '', $attributes = '' ) {
	$block = \WP_Block_Supports::$block_to_render;
	if ( $html || ! open_lists() || 'core/post-featured-image' !== ( $block['blockName'] ?? '' ) ) {
		return $html;
	}
	if ( ! empty( $block['attrs']['useFirstImageFromPost'] ) && find_elements( get_post( $post_id )->post_content ?? '', 'img' ) ) {
		return $html;
	}
	$name = $attributes['alt'] ?? '';
	$tile = array(
		'class'      => trim( BLANK . ' ' . ( $attributes['class'] ?? '' ) ),
		'style'      => $attributes['style'] ?? '',
		'role'       => $name ? 'img' : '',
		'aria-label' => $name,
	);
	return element( 'span', $tile );
}
add_filter( 'post_thumbnail_html', __NAMESPACE__ . '\blank_picture', 99, 5 );

/**
 * Where no post has a picture, the cards are even without tiles.
 *
 * @param string $html A list of posts.
 * @return string Markup.
 */
function without_needless_blanks( string $html ): string {
	$frame    = '.wp-block-post-featured-image';
	$pictures = array_filter( find_elements( $html, $frame ), fn ( $each ) => ! find_elements( $each->inner, '.' . BLANK ) );
	return $pictures ? $html : remove_elements( $html, $frame );
}
