<?php
/**
 * Loads the scripts and the stylesheets, in the editor and on pages with a slider.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * Makes the files known, and loads none. Optimisers leave a `.min` file as it is, and their minifiers break modern CSS.
 */
function register_assets() {
	wp_register_script( 'image-slider', plugins_url( 'cdn/image-slider.lazy.min.js', FILE ), array(), VERSION, array( 'strategy' => 'defer' ) );
	wp_register_style( 'image-slider', plugins_url( 'style.min.css', FILE ), array(), VERSION );
}
add_action( 'init', __NAMESPACE__ . '\register_assets' );

/**
 * Loads the files for a slider that is being rendered.
 *
 * @return string Markup to print before the slider.
 */
function load_assets(): string {
	wp_enqueue_script( 'image-slider' );
	wp_enqueue_style( 'image-slider' );
	if ( ! did_action( 'wp_head' ) || wp_style_is( 'image-slider', 'done' ) ) {
		return '';
	}
	// A classic theme has printed its head by now, and the link in the footer alone would shift the page.
	ob_start();
	wp_styles()->do_item( 'image-slider' );
	print_files_meta();
	return ob_get_clean();
}

/**
 * A classic theme prints its head before the post, so the post is looked through first.
 */
function foresee_sliders() {
	$post = is_singular() ? get_queried_object() : null;
	$text = $post->post_content ?? '';
	if ( has_block( 'image-slider/slider', $text ) || has_shortcode( $text, 'image_slider' ) || str_contains( $text, '"imageSlider":' ) ) {
		wp_enqueue_style( 'image-slider' );
	}
}
add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\foresee_sliders' );

/**
 * Says where the script finds the rest of the slider's code, since an optimiser may move it away from there.
 */
function print_files_meta() {
	static $is_printed = false;
	$has_slider        = wp_style_is( 'image-slider' ) || wp_script_is( 'image-slider' ) || wp_script_is( 'image-slider', 'done' );
	if ( ! $is_printed && $has_slider ) {
		$is_printed = true;
		printf( '<meta name="image-slider-files" content="%s">' . "\n", esc_url( add_query_arg( 'ver', VERSION, plugins_url( 'cdn/', FILE ) ) ) );
	}
}
// Each just before WordPress prints the scripts there.
add_action( 'wp_head', __NAMESPACE__ . '\print_files_meta', 8 );
add_action( 'wp_footer', __NAMESPACE__ . '\print_files_meta', 19 );

/**
 * Asks Autoptimize, LiteSpeed Cache and WP Rocket to leave the stylesheet alone, even where they minify `.min` files.
 *
 * @param string $html   A stylesheet's tag.
 * @param string $handle Its name.
 * @return string Markup.
 */
function guard_stylesheet( $html, $handle ) {
	if ( 'image-slider' !== $handle ) {
		return $html;
	}
	$link = new \WP_HTML_Tag_Processor( $html );
	$link->next_tag( 'link' );
	foreach ( array( 'data-noptimize', 'data-no-optimize', 'data-no-minify' ) as $name ) {
		$link->set_attribute( $name, '1' );
	}
	return $link->get_updated_html();
}
add_filter( 'style_loader_tag', __NAMESPACE__ . '\guard_stylesheet', 10, 2 );

/**
 * The editor's canvas runs the real slider, with all its code, so that a change of a setting shows at once.
 */
function load_editor_assets() {
	if ( is_admin() ) {
		wp_enqueue_script( 'image-slider-all', plugins_url( 'cdn/image-slider.all.min.js', FILE ), array(), VERSION, array( 'strategy' => 'defer' ) );
		wp_enqueue_style( 'image-slider-editor', plugins_url( 'editor.css', FILE ), array( 'image-slider' ), VERSION );
	}
}
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\load_editor_assets' );

/**
 * Queues one of the plugin's own small scripts.
 *
 * @param string $name Its file, with no ending.
 */
function enqueue_page_script( $name ) {
	wp_enqueue_script( 'image-slider-' . $name, plugins_url( $name . '.js', FILE ), array(), VERSION, array( 'strategy' => 'defer' ) );
}
