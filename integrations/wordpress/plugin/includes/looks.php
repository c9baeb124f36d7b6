<?php
/**
 * A slider's colours and sizes, from its settings, its block's styles and the site's. The editor's `looks.ts` does the same.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * The custom property of each setting, and the kind of value that it takes. style.css reads those that the slider does not.
 */
const LOOKS = array(
	'arrow-color'      => array( '--slider-control-color', 'color' ),
	'arrow-background' => array( '--slider-control-background', 'color' ),
	'dot-color'        => array( '--image-slider-dots', 'color' ),
	'gap'              => array( '--slider-gap', 'vw' ),
	'radius'           => array( '--slider-radius', '%' ),
	'height'           => array( '--image-slider-height', 'vh' ),
	'fade'             => array( '--slider-fade', '%' ),
	// These give way to a full-width slider's square corners, and to a Cover's own height.
	'site-radius'      => array( '--image-slider-site-radius', '%' ),
	'site-height'      => array( '--image-slider-site-height', 'vh' ),
);

/**
 * A colour or some lengths as CSS. Escaping would not stop a second declaration, so anything else is refused.
 *
 * @param mixed  $stored As a block or a shortcode has it. A bare word is a colour of the palette, and a bare number is pixels.
 * @param string $kind   `color`, or the unit that stands for a percentage.
 * @return string CSS that is safe to print, or nothing.
 */
function css_value( $stored, string $kind ): string {
	$preset = fn ( $found ) => sprintf( 'var(--wp--preset--%s--%s)', $found[1], _wp_to_kebab_case( $found[2] ) );
	$value  = preg_replace_callback( '#var:preset\|([\w-]+)\|([\w-]+)#', $preset, is_string( $stored ) || is_numeric( $stored ) ? trim( $stored ) : '' );
	$call   = '(?<call>\((?:[\w\s.,%\#+-]|/(?!\*)|\*(?!/)|(?<!url)(?&call))*\))';
	if ( 'color' === $kind ) {
		if ( preg_match( '#^[a-z][\w-]*$#Di', $value ) ) {
			return sprintf( 'var(--wp--preset--color--%s,%s)', _wp_to_kebab_case( $value ), $value );
		}
		return preg_match( '#^(\#[\da-f]{3,8}|(var|rgba?|hsla?|(ok)?l(ab|ch)|color-mix)' . $call . ')$#Di', $value ) ? $value : '';
	}
	$value = is_numeric( $value ) ? $value . 'px' : preg_replace( '#^([\d.]+)%$#D', '${1}' . $kind, $value );
	return preg_match( '#^((0|\d*\.?\d+(px|r?em|ch|%|[sld]?v([whib]|min|max))|(var|calc|clamp|min|max)' . $call . ')( |$)){1,4}$#Di', $value ) ? $value : '';
}

/**
 * The gap that a block's styles ask for.
 *
 * @param mixed $style The block's `style`.
 * @return array Settings.
 */
function gap_in( $style ): array {
	$gap = $style['spacing']['blockGap'] ?? null;
	return stored_settings( array( 'gap' => $gap['left'] ?? $gap ) );
}

/**
 * The gap and the corners that a block's styles ask for.
 *
 * @param mixed $style The block's `style`.
 * @return array Settings.
 */
function sizes_in( $style ): array {
	$radius = $style['border']['radius'] ?? null;
	if ( is_array( $radius ) ) {
		$corners = stored_settings( $radius );
		$radius  = implode( ' ', array_map( fn ( $name ) => $corners[ $name ] ?? '0', array( 'topLeft', 'topRight', 'bottomRight', 'bottomLeft' ) ) );
	}
	return gap_in( $style ) + stored_settings( array( 'radius' => $radius ) );
}

/**
 * All that the styles of an Image slider block ask for. Arrows are buttons, and dots are links to slides.
 *
 * @param mixed $style The block's `style`, or the site's for all such blocks.
 * @return array Settings.
 */
function looks_in( $style ): array {
	$looks = array(
		'arrow-color'      => $style['elements']['button']['color']['text'] ?? null,
		'arrow-background' => $style['elements']['button']['color']['background'] ?? null,
		'dot-color'        => $style['elements']['link']['color']['text'] ?? null,
		'height'           => $style['dimensions']['minHeight'] ?? null,
	);
	return sizes_in( $style ) + stored_settings( $looks );
}

/**
 * What the site has for all sliders, in the form of a theme.json.
 *
 * @param string $origin `base` for the theme's alone, and `all` for that with the Site Editor's changes.
 * @return array Its `styles` and `settings`.
 */
function site_styles( string $origin = 'all' ): array {
	$styles = wp_get_global_styles( array(), array( 'origin' => $origin ) )['blocks']['image-slider/slider'] ?? null;
	$custom = wp_get_global_settings( array(), array( 'origin' => $origin ) )['custom']['imageSlider'] ?? null;
	return array(
		'styles'   => array( 'blocks' => array( 'image-slider/slider' => $styles ) ),
		'settings' => array( 'custom' => array( 'imageSlider' => $custom ) ),
	);
}

/**
 * Fills in what a slider leaves to the site.
 *
 * @param array $settings The slider's own.
 * @return array Settings.
 */
function with_site_looks( array $settings ): array {
	// Reading the styles merges the theme's with the site's anew each time.
	static $site = null;
	$site      ??= site_styles();
	$looks       = looks_in( $site['styles']['blocks']['image-slider/slider'] );
	$inherited   = array(
		// It was chosen to go with the site's background for arrows.
		'arrow-color'      => isset( $settings['arrow-background'] ) ? null : $looks['arrow-color'] ?? null,
		'arrow-background' => $looks['arrow-background'] ?? null,
		'dot-color'        => $looks['dot-color'] ?? null,
		'gap'              => $looks['gap'] ?? null,
		'site-radius'      => $looks['radius'] ?? null,
		'site-height'      => isset( $settings['height'] ) || isset( $settings['ratio'] ) ? null : $looks['height'] ?? null,
		'arrows-side'      => $site['settings']['custom']['imageSlider']['arrowsSide'] ?? null,
	);
	return $settings + stored_settings( $inherited );
}

/**
 * The declarations for a slider's `style`.
 *
 * @param array $settings By name, as they are stored.
 * @return string[] CSS that is safe to print.
 */
function declarations_for( array $settings ): array {
	$declarations = array();
	foreach ( LOOKS as $name => list( $property, $kind ) ) {
		$value = css_value( $settings[ $name ] ?? '', $kind );
		if ( '' !== $value ) {
			$declarations[] = $property . ':' . $value;
		}
	}
	return $declarations;
}

/**
 * Tells the sliders in a block of its background, if it has no colour for text to go with that. Dots could not be seen otherwise.
 *
 * @param string|null $html  The block's markup.
 * @param array       $block The parsed block.
 * @return string|null Markup.
 */
function note_ground( $html, $block ) {
	$own    = $block['attrs'] ?? array();
	$ground = $own['backgroundColor'] ?? $own['style']['color']['background'] ?? null;
	if ( ! $ground || isset( $own['textColor'] ) || isset( $own['style']['color']['text'] ) || ! str_contains( (string) $html, '<image-slider' ) ) {
		return $html;
	}
	$box   = new \WP_HTML_Tag_Processor( $html );
	$value = css_value( $ground, 'color' );
	if ( $value && $box->next_tag( array( 'class_name' => 'has-background' ) ) ) {
		$box->set_attribute( 'style', '--image-slider-ground:' . $value . ';' . $box->get_attribute( 'style' ) );
	}
	return $box->get_updated_html();
}
add_filter( 'render_block', __NAMESPACE__ . '\note_ground', 20, 2 );
