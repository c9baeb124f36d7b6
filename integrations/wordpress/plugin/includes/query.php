<?php
/**
 * A Query Loop block as a slider.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * Puts a slider around the list of posts. The pagination, and whatever else is in the block, stays outside.
 *
 * @param mixed  $settings The slider's.
 * @param string $query    The markup of a Query Loop block.
 * @return string Markup.
 */
function query_slider( $settings, $query ) {
	$parts = preg_split( '#(?=<ul\s[^>]*wp-block-post-template)#', $query, 2 );
	$list  = '';
	$depth = 0;
	// A post may hold lists of its own.
	foreach ( preg_split( '#(?<=</ul>)#', $parts[1] ?? '' ) as $piece ) {
		$list  .= $piece;
		$depth += preg_match_all( '#<ul[\s>]#', $piece ) - 1;
		if ( 0 === $depth ) {
			return $parts[0] . slider( $settings, $list, '.wp-block-post' ) . substr( $parts[1], strlen( $list ) );
		}
	}
	return $query;
}
