<?php
/**
 * Plugin Name:       Image Slider
 * Description:       Shows pictures, any blocks, a Gallery or a Query Loop as a slider.
 * Version:           %VERSION%
 * Requires at least: 6.5
 * Requires PHP:      7.4
 * License:           MIT
 * Text Domain:       image-slider
 * Update URI:        false
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

const VERSION = '%VERSION%';
const FILE    = __FILE__;

require __DIR__ . '/includes/assets.php';
require __DIR__ . '/includes/markup.php';
require __DIR__ . '/includes/lightbox.php';
require __DIR__ . '/includes/blocks.php';
require __DIR__ . '/includes/gallery.php';
require __DIR__ . '/includes/query.php';
require __DIR__ . '/includes/enclosed.php';
require __DIR__ . '/includes/shortcode.php';
