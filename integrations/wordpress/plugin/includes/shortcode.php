<?php
/**
 * The shortcode, for classic themes and the classic editor.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * A picture from the media library, with its caption.
 *
 * @param int $id The attachment.
 * @param int $at Its place in the slider, from 0.
 * @return string Markup, or nothing if it is no picture.
 */
function picture( $id, $at ) {
	$attributes = array( 'class' => 'attachment-large size-large wp-image-' . $id ) + ( $at ? array( 'loading' => 'lazy' ) : array() );
	$image      = wp_get_attachment_image( $id, 'large', false, $attributes );
	return $image ? figure( $image, wp_kses_post( (string) wp_get_attachment_caption( $id ) ) ) : '';
}

/**
 * What lies between two shortcodes, without the end of the paragraph that held the first, or the start of one around the next.
 *
 * @param string $html Markup.
 * @return string Markup.
 */
function without_loose_paragraph_tags( $html ) {
	$scanner = new Scanner( $html );
	$kept    = '';
	$read    = 0;
	while ( $scanner->next_tag( array( 'tag_closers' => 'visit' ) ) ) {
		list( $start, $end ) = $scanner->span();
		$is_loose            = $scanner->is_tag_closer() ? '' === trim( substr( $html, 0, $start ) ) : str_starts_with( substr( $html, $end ), '[image_slider' );
		if ( $is_loose && 'P' === $scanner->get_tag() ) {
			$kept .= substr( $html, $read, $start - $read );
			$read  = $end;
		}
	}
	return $kept . substr( $html, $read );
}

/**
 * Renders `[image_slider ids="4,8,15" wrap]`, or `[image_slider]` around pictures, paragraphs, a `[gallery]` or `[products]`.
 *
 * @param array|string $given   The shortcode's attributes.
 * @param string       $content What it encloses.
 * @return string Markup.
 */
function render_shortcode( $given, $content = '' ) {
	// An excerpt has the words of the slides, and no slider.
	if ( doing_filter( 'get_the_excerpt' ) ) {
		return strip_shortcodes( (string) $content );
	}
	// WordPress pairs a tag that stands alone with the end of a later slider, and hands it all that lies between.
	if ( preg_match( '#(?<!\[)\[image_slider(\s[^\]]*)?(?<!/)\]#', (string) $content ) ) {
		return render_shortcode( $given ) . do_shortcode( without_loose_paragraph_tags( $content ) . '[/image_slider]' );
	}
	$settings = array();
	foreach ( (array) $given as $name => $value ) {
		// One with no value arrives under a number.
		$settings[ is_int( $name ) ? strtolower( $value ) : $name ] = is_int( $name ) ? true : $value;
	}
	$ids    = array_values( wp_parse_id_list( (string) ( $settings['ids'] ?? '' ) ) );
	$slides = implode( '', array_map( __NAMESPACE__ . '\picture', $ids, array_keys( $ids ) ) ) . enclosed_slides( (string) $content );
	// A shop has cropped its pictures already.
	$defaults = find_elements( $slides, '.image-slider-product' ) ? array( 'ratio' => 'auto' ) : array();
	$settings = stored_settings( $settings ) + $defaults;
	return '' === trim( $slides ) ? '' : '<div class="wp-block-image-slider-slider">' . slider( $settings, $slides, shortcode_room() ) . '</div>';
}
add_shortcode( 'image_slider', __NAMESPACE__ . '\render_shortcode' );

/**
 * Makes straight the quotes around values, which word processors and web pages curl.
 *
 * @param string $text The attributes of a shortcode, as they were written.
 * @return string The same, as WordPress can read them.
 */
function straighten_quotes( $text ) {
	$straight = '(?:"[^"]*"|\'[^\']*\')(?=\s|$)(*SKIP)(*FAIL)';
	$double   = '(?:["“”„″«»]|&(?:quot|[lrb]dquo|\#822[012]|\#8243);)';
	$single   = '(?:[\'‘’‚′]|&(?:[lr]squo|\#821[678]|\#8242);)';
	$curled   = sprintf( '#=\s*(?|%1$s|%2$s(.*?)%2$s|%3$s(.*?)%3$s)(?=\s|$)#u', $straight, $double, $single );
	return preg_replace_callback( $curled, fn ( $found ) => '="' . str_replace( '"', '&quot;', $found[1] ) . '"', $text ) ?? $text;
}

/**
 * Renders a shortcode with curly quotes, whose values WordPress has cut at each space.
 *
 * @param false|string $output What another plugin has made of it.
 * @param string       $name   The shortcode.
 * @param array        $given  Its attributes, as WordPress read them.
 * @param array        $found  Its parts: the attributes as written are at 3, and what it encloses at 5.
 * @return false|string Markup, or false to leave it to WordPress.
 */
function render_curly_shortcode( $output, $name, $given, $found ) {
	$text = false === $output && 'image_slider' === $name ? straighten_quotes( $found[3] ) : $found[3];
	return $text === $found[3] ? $output : render_shortcode( shortcode_parse_atts( $text ), $found[5] ?? '' );
}
add_filter( 'pre_do_shortcode_tag', __NAMESPACE__ . '\render_curly_shortcode', 10, 4 );
