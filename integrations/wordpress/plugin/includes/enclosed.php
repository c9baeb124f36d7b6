<?php
/**
 * Turns what the shortcode encloses into slides.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * A picture as an Image block has it, so that one set of styles serves.
 *
 * @param string $image   Markup that is safe to print.
 * @param string $caption The same, or nothing.
 * @return string Markup.
 */
function figure( $image, $caption ) {
	$caption = '' === $caption ? '' : '<figcaption class="wp-element-caption">' . $caption . '</figcaption>';
	return '<figure class="wp-block-image">' . $image . $caption . '</figure>';
}

/**
 * A paragraph of text is a slide. In one with no text, each picture is.
 *
 * @param array $found The paragraph, and what is in it.
 * @return string Markup.
 */
function paragraph_slides( $found ) {
	$text = wp_strip_all_tags( str_replace( array( '&nbsp;', "\u{a0}" ), '', strip_shortcodes( $found[1] ) ) );
	return '' === $text
		? preg_replace( '#<br\s*/?>#i', ' ', $found[1] )
		: preg_replace( '#(?<=<p>)\s*<br\s*/?>|<br\s*/?>\s*(?=</p>)#i', '', $found[0] );
}

/**
 * The large version of a picture that the editor inserted small, which would blur at the width of a slide.
 *
 * @param array $found Its tag, and its attachment.
 * @return string Markup.
 */
function large_picture( $found ) {
	$tag = new \WP_HTML_Tag_Processor( $found[0] );
	$tag->next_tag();
	$large = wp_get_attachment_image( (int) $found[1], 'large', false, array( 'alt' => (string) $tag->get_attribute( 'alt' ) ) );
	return $large ? $large : $found[0];
}

/**
 * The pictures of a `[gallery]`, out of their grid.
 *
 * @param string $output A shortcode's markup.
 * @param string $name   The shortcode.
 * @return string Markup.
 */
function gallery_slides( $output, $name ) {
	$item = "#<figure class='gallery-item'>\s*<div[^>]*>(.*?)</div>\s*(?:<figcaption[^>]*>(.*?)</figcaption>)?</figure>#s";
	if ( 'gallery' !== $name || ! preg_match_all( $item, $output, $items ) ) {
		return $output;
	}
	// What described them is a caption now.
	return implode( '', array_map( __NAMESPACE__ . '\figure', preg_replace( '# aria-describedby="[^"]*"#', '', $items[1] ), $items[2] ) );
}

/**
 * The slides in some pictures, paragraphs, `[caption]`s and `[gallery]`s.
 *
 * @param string $content  As the classic editor's paragraphs leave it.
 * @param bool   $enlarges Whether a click on a picture is the slider's, and so must not lead to its attachment page.
 * @return string Markup.
 */
function enclosed_slides( $content, $enlarges ) {
	// The first paragraph begins outside the shortcode, and the last ends there.
	$content = preg_replace_callback( '#<p(?:\s[^>]*)?>(.*?)</p>#is', __NAMESPACE__ . '\paragraph_slides', '<p>' . $content . '</p>' );
	$content = preg_replace_callback( '#<img(?=[^>]*\bsize-(?:thumbnail|medium))[^>]*\bwp-image-(\d+)[^>]*>#', __NAMESPACE__ . '\large_picture', $content );
	if ( $enlarges ) {
		$content = preg_replace( '#<a\s[^>]*\bwp-att-\d[^>]*>(<img[^>]*>)</a>#', '$1', $content );
	}
	$filters = array(
		'img_caption_shortcode'  => fn ( $output, $given, $image ) => figure( do_shortcode( $image ), $given['caption'] ?? '' ),
		'shortcode_atts_gallery' => fn ( $all, $defaults, $given ) => array(
			'itemtag'    => 'figure',
			'icontag'    => 'div',
			'captiontag' => 'figcaption',
			'size'       => $given['size'] ?? 'large',
			'link'       => $enlarges && 'file' !== $all['link'] ? 'none' : $all['link'],
		) + $all,
		'do_shortcode_tag'       => __NAMESPACE__ . '\gallery_slides',
	);
	foreach ( $filters as $hook => $filter ) {
		add_filter( $hook, $filter, 20, 3 );
	}
	$slides = do_shortcode( $content );
	foreach ( $filters as $hook => $filter ) {
		remove_filter( $hook, $filter, 20 );
	}
	return $slides;
}
