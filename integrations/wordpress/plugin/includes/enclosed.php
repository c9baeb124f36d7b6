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
 * Some text without the line breaks at its ends, which the classic editor leaves beside a shortcode.
 *
 * @param string $html Markup.
 * @return string Markup.
 */
function without_outer_breaks( $html ) {
	$scanner = new Scanner( $html );
	$start   = 0;
	$end     = strlen( $html );
	while ( $scanner->next_tag( 'br' ) ) {
		list( $before, $after ) = $scanner->span();
		if ( '' === trim( substr( $html, 0, $before ) ) ) {
			$start = $after;
		} elseif ( '' === trim( substr( $html, $after ) ) ) {
			$end = $before;
		}
	}
	return substr( $html, $start, $end - $start );
}

/**
 * A paragraph of text is a slide. In one with no text, each picture is.
 *
 * @param Element $paragraph A `<p>`.
 * @return string Markup.
 */
function paragraph_slides( $paragraph ) {
	if ( ! has_text( strip_shortcodes( $paragraph->inner ) ) ) {
		return replace_elements( $paragraph->inner, 'br', fn () => ' ' );
	}
	$paragraph->inner = without_outer_breaks( $paragraph->inner );
	return $paragraph;
}

/**
 * A picture of a `[gallery]`, with its caption.
 *
 * @param Element $item Its cell of the grid.
 * @return string Markup.
 */
function gallery_slide( $item ) {
	// What described it is a caption now.
	$undescribed = function ( $image ) {
		$image->remove_attribute( 'aria-describedby' );
		return $image;
	};
	return figure(
		replace_elements( find_elements( $item->inner, '.gallery-icon' )[0]->inner ?? '', 'img', $undescribed ),
		find_elements( $item->inner, '.gallery-caption' )[0]->inner ?? ''
	);
}

/**
 * A product of WooCommerce's, in the wrappers that a shop's styles and scripts look for.
 *
 * @param Element $item Its cell of the grid.
 * @return string Markup.
 */
function product_slide( Element $item ): string {
	return '<div class="woocommerce image-slider-product"><ul class="products columns-1">' . $item . '</ul></div>';
}

/**
 * The pictures of a `[gallery]`, or the products of `[products]` and its kin, out of their grid.
 *
 * @param string $output A shortcode's markup.
 * @param string $name   The shortcode.
 * @return string Markup.
 */
function grid_slides( $output, $name ) {
	$products = find_elements( find_elements( (string) $output, '.products' )[0]->inner ?? '', '.product' );
	if ( $products ) {
		return implode( '', array_map( __NAMESPACE__ . '\product_slide', $products ) );
	}
	$items = 'gallery' === $name ? find_elements( $output, '.gallery-item' ) : array();
	return $items ? implode( '', array_map( __NAMESPACE__ . '\gallery_slide', $items ) ) : $output;
}

/**
 * The slides in some pictures, paragraphs, `[caption]`s and `[gallery]`s.
 *
 * @param string $content As the classic editor's paragraphs leave it.
 * @return string Markup.
 */
function enclosed_slides( $content ) {
	// The first paragraph begins outside the shortcode, and the last ends there.
	$content = replace_elements( '<p>' . $content . '</p>', 'p', __NAMESPACE__ . '\paragraph_slides' );
	$filters = array(
		'img_caption_shortcode'              => fn ( $output, $given, $image ) => figure( do_shortcode( $image ), $given['caption'] ?? '' ),
		'shortcode_atts_gallery'             => fn ( $all, $defaults, $given ) => array( 'size' => $given['size'] ?? 'large' ) + $all,
		'wp_get_attachment_image_attributes' => __NAMESPACE__ . '\name_attachment',
		'do_shortcode_tag'                   => __NAMESPACE__ . '\grid_slides',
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
