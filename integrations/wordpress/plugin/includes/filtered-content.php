<?php
/**
 * Keeps sliders, and their words, where WordPress filters a post.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * Lets `wp_kses_post()` pass the tags that this plugin prints, with no attribute that could load a script.
 *
 * @param array  $tags    The attributes that are allowed, by tag.
 * @param string $context What is being filtered.
 * @return array The same, with ours.
 */
function allow_tags( $tags, $context ) {
	// What an author saves gets no more tags than before.
	if ( 'post' !== $context || doing_filter( 'content_save_pre' ) || doing_filter( 'excerpt_save_pre' ) ) {
		return $tags;
	}
	$ours = array(
		'image-slider'    => array( ...TEXT_SETTINGS, ...FLAG_SETTINGS, 'slide-selector', 'repeat' ),
		'slider-slide'    => array( 'interval', 'label' ),
		'slider-lightbox' => array( 'selector' ),
	);
	foreach ( $ours as $tag => $names ) {
		$tags[ $tag ] = ( $tags[ $tag ] ?? array() ) + array_fill_keys( array( ...$names, 'id', 'class', 'style', 'aria-label', 'data-*' ), true );
	}
	return $tags;
}
add_filter( 'wp_kses_allowed_html', __NAMESPACE__ . '\allow_tags', 10, 2 );

/**
 * Lets an excerpt look into the block, as it does into a Group.
 *
 * @param string[] $names The blocks that it looks into.
 * @return string[]
 */
function excerpt_from_block( $names ) {
	return array_merge( $names, array( 'image-slider/slider' ) );
}
add_filter( 'excerpt_allowed_wrapper_blocks', __NAMESPACE__ . '\excerpt_from_block' );

/**
 * Leaves the shortcode in the text of an excerpt, where it gives the words that it encloses.
 *
 * @param string[] $names The shortcodes that are dropped with all they enclose.
 * @return string[]
 */
function excerpt_from_shortcode( $names ) {
	return doing_filter( 'get_the_excerpt' ) && ! doing_filter( 'the_content' ) ? array_diff( $names, array( 'image_slider' ) ) : $names;
}
add_filter( 'strip_shortcodes_tagnames', __NAMESPACE__ . '\excerpt_from_shortcode' );
