<?php
/**
 * What the editor's script needs.
 *
 * @package ImageSlider
 */

return array(
	'dependencies' => array( 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-data', 'wp-element', 'wp-hooks', 'wp-i18n' ),
	'version'      => '%VERSION%',
);
