<?php
/**
 * Stands in for WooCommerce, which Debian does not offer. The names, the nesting and the layout are those of its
 * ProductTemplate.php, product-template/edit.tsx and style.scss, loop/loop-start.php and woocommerce-layout.scss.
 */

function shop_items( string $classes, string $picture ): string {
	$items = '';
	foreach ( get_posts( 'post_type=attachment&orderby=ID&order=ASC' ) as $at => $photo ) {
		$image  = wp_get_attachment_image( $photo->ID, 'thumbnail', false, array( 'style' => 'width:100%' ) );
		$items .= sprintf( '<li class="%s">%s<h2>Product %d</h2></li>', $classes, sprintf( $picture, $image ), $at + 1 );
	}
	return $items;
}

add_action(
	'init',
	function (): void {
		$picture = '<div class="wc-block-components-product-image"><a href="#">%s</a></div>';
		$list    = fn () => '<ul class="is-flex-container columns-3 wc-block-product-template">' . shop_items( 'wc-block-product product', $picture ) . '</ul>';
		register_block_type( 'woocommerce/product-template', array( 'render_callback' => $list ) );
		wp_register_script( 'shop', false, array( 'wp-blocks', 'wp-block-editor', 'wp-element' ), '1', true );
		wp_add_inline_script(
			'shop',
			'const { useBlockProps, useInnerBlocksProps } = wp.blockEditor, h = wp.element.createElement;
			wp.blocks.registerBlockType("woocommerce/product-collection", {
				apiVersion: 3, title: "Product Collection", attributes: { displayLayout: { type: "object" } },
				edit: () => h("div", useInnerBlocksProps(useBlockProps())),
				save: () => h("div", useInnerBlocksProps.save(useBlockProps.save())),
			});
			wp.blocks.registerBlockType("woocommerce/product-template", {
				apiVersion: 3, title: "Product Template",
				// The product that is being edited has a hidden twin.
				edit: () => h("ul", useBlockProps({ className: "wc-block-product-template is-flex-container columns-3" }),
					[1, 1, 2, 3, 4].map((number, at) => h("li", { key: at, className: "wc-block-product", style: { display: at === 1 ? "none" : undefined } }, h("h2", null, "Product " + number)))),
			});'
		);
		add_action( 'enqueue_block_editor_assets', fn () => wp_enqueue_script( 'shop' ) );
	}
);

add_shortcode(
	'products',
	fn () => '<div class="woocommerce columns-4 "><ul class="products columns-4">' . shop_items( 'product', '<a href="#" class="woocommerce-loop-product__link">%s</a>' ) . '</ul></div>'
);

add_action(
	'wp_head',
	function (): void {
		echo '<style>
			.wc-block-product-template { list-style: none; padding: 0 }
			.wc-block-product-template.is-flex-container { display: flex; flex-wrap: wrap; gap: 1.25em }
			.wc-block-product-template.is-flex-container.columns-3 > li { width: 30% }
			.woocommerce ul.products::before, .woocommerce ul.products::after { content: " "; display: table; clear: both }
			.woocommerce ul.products li.product { float: left; width: 22.05%; margin: 0 3.8% 2.992em 0 }
		</style>';
	}
);
