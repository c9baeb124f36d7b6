<?php
/**
 * Loads the script and the stylesheets, in the editor and on pages with a slider.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * Makes the files known, and loads none.
 */
function register_assets() {
	wp_register_script( 'image-slider', plugins_url( 'cdn/image-slider.js', FILE ), array(), VERSION, array( 'strategy' => 'defer' ) );
	wp_register_style( 'image-slider', plugins_url( 'style.css', FILE ), array(), VERSION );
}
add_action( 'init', __NAMESPACE__ . '\register_assets' );

/**
 * Loads the files for a slider that is being rendered.
 *
 * @return string Markup to print before the slider.
 */
function load_assets() {
	wp_enqueue_script( 'image-slider' );
	if ( ! did_action( 'wp_head' ) ) {
		wp_enqueue_style( 'image-slider' );
	}
	if ( ! did_action( 'wp_head' ) || wp_style_is( 'image-slider', 'done' ) ) {
		return '';
	}
	// A classic theme has printed its head by now, and a stylesheet in the footer would shift the page.
	ob_start();
	wp_styles()->do_item( 'image-slider' );
	return ob_get_clean();
}

/**
 * The editor's canvas runs the real slider.
 */
function load_editor_assets() {
	if ( is_admin() ) {
		wp_enqueue_script( 'image-slider' );
		wp_enqueue_style( 'image-slider-editor', plugins_url( 'editor.css', FILE ), array( 'image-slider' ), VERSION );
	}
}
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\load_editor_assets' );
