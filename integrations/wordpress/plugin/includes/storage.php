<?php
/**
 * Where a Gallery or a list keeps its settings: in `metadata`, which WordPress preserves while the plugin is inactive.
 *
 * @package ImageSlider
 */

namespace ImageSlider;

defined( 'ABSPATH' ) || exit;

/**
 * The settings of a block whose "Show as a slider" is on. Until version 0.4.0 they were an attribute of their own.
 *
 * @param array $block A parsed block.
 * @return array|null By name, or null if it is no slider.
 */
function switched_settings( array $block ): ?array {
	$settings = $block['attrs']['metadata']['imageSlider'] ?? $block['attrs']['imageSlider'] ?? null;
	return null === $settings || ! empty( $settings['off'] ) ? null : stored_settings( $settings );
}

/**
 * Those of some stored settings that can be read.
 *
 * @param mixed $stored Whatever a post holds.
 * @return array Text, numbers and booleans by name.
 */
function stored_settings( $stored ): array {
	return array_filter( is_array( $stored ) ? $stored : array(), fn ( $value ) => is_scalar( $value ) && '' !== $value );
}

/**
 * Moves the settings of earlier versions into `metadata`. Parsing the blocks and writing them anew would change more.
 *
 * @param string $content Blocks, as they are stored.
 * @return string The same, with only those blocks' opening comments changed.
 */
function with_settings_moved( string $content ): string {
	$move = function ( array $found ): string {
		$attributes = json_decode( $found[2] );
		if ( ! isset( $attributes->imageSlider ) ) {
			return $found[0];
		}
		$attributes->metadata = (array) ( $attributes->metadata ?? array() ) + array( 'imageSlider' => $attributes->imageSlider );
		unset( $attributes->imageSlider );
		return $found[1] . serialize_block_attributes( $attributes );
	};
	return preg_replace_callback( '#(<!--\s+wp:(?:core/)?(?:gallery|query)\s+)(\{.*?\})(?=\s+/?-->)#s', $move, $content ) ?? $content;
}

/**
 * Moves them in all of a site's posts, templates, patterns and widgets. No date changes, and no revision is made.
 */
function move_settings_of_site(): void {
	global $wpdb;
	$ids = $wpdb->get_col( $wpdb->prepare( 'SELECT ID FROM %i WHERE post_type != %s AND post_content LIKE %s', $wpdb->posts, 'revision', '%"imageSlider":%' ) );
	foreach ( $ids as $id ) {
		$stored = $wpdb->get_var( $wpdb->prepare( 'SELECT post_content FROM %i WHERE ID = %d', $wpdb->posts, $id ) );
		$moved  = with_settings_moved( (string) $stored );
		if ( $moved !== $stored ) {
			$wpdb->update( $wpdb->posts, array( 'post_content' => $moved ), array( 'ID' => $id ) );
			clean_post_cache( (int) $id );
		}
	}
	$in_widget = fn ( $value ) => is_string( $value ) ? with_settings_moved( $value ) : $value;
	update_option( 'widget_block', map_deep( get_option( 'widget_block', array() ), $in_widget ) );
}

/**
 * The editor moves the settings of a post that it saves. The other posts would lose theirs at a save without the plugin.
 *
 * @param bool|null $is_network Whether the plugin is being deactivated on all the sites of a network.
 */
function move_settings( ?bool $is_network ): void {
	if ( ! $is_network ) {
		move_settings_of_site();
		return;
	}
	foreach ( get_sites( 'fields=ids&number=0' ) as $site ) {
		switch_to_blog( $site );
		move_settings_of_site();
		restore_current_blog();
	}
}
register_deactivation_hook( FILE, __NAMESPACE__ . '\move_settings' );
