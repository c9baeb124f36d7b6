<?php
/**
 * Plugin Name:       Image Slider
 * Description:       Shows pictures, any blocks, a Gallery, posts or products as a slider.
 * Version:           %VERSION%
 * Requires at least: 6.8
 * Requires PHP:      7.4
 * License:           MIT
 * License URI:       https://opensource.org/license/mit
 * Text Domain:       image-slider
 * Domain Path:       /languages
 * Update URI:        false
 *
 * The last header keeps WordPress from replacing this plugin with one of the same name from the plugin directory.
 * Remove it when you submit the plugin there.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

const VERSION = '%VERSION%';
const FILE    = __FILE__;

require __DIR__ . '/includes/class-element.php';
require __DIR__ . '/includes/class-scanner.php';
require __DIR__ . '/includes/html.php';
require __DIR__ . '/includes/assets.php';
require __DIR__ . '/includes/settings.php';
require __DIR__ . '/includes/storage.php';
require __DIR__ . '/includes/looks.php';
require __DIR__ . '/includes/room.php';
require __DIR__ . '/includes/sizes.php';
require __DIR__ . '/includes/pictures.php';
require __DIR__ . '/includes/media.php';
require __DIR__ . '/includes/lightbox.php';
require __DIR__ . '/includes/markup.php';
require __DIR__ . '/includes/blocks.php';
require __DIR__ . '/includes/gallery.php';
require __DIR__ . '/includes/lists.php';
require __DIR__ . '/includes/blanks.php';
require __DIR__ . '/includes/enclosed.php';
require __DIR__ . '/includes/shortcode.php';
require __DIR__ . '/includes/filtered-content.php';
require __DIR__ . '/includes/post-lightbox.php';
require __DIR__ . '/includes/post-switch.php';
