// Products, from a stand-in for WooCommerce.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, it } from 'node:test';
import { boxesIn } from './support/boxes.js';
import { addPlugin, block, publish, site, slider, switched, useSite } from './support/posts.js';
import { withSidebar } from './support/sidebar.js';
import { editPost, expectSlider } from './support/visits.js';

useSite({ isInstalled: true });
beforeEach((test) => addPlugin(test, readFileSync(join(import.meta.dirname, 'support/shop.php'), 'utf8')));

const collection = block(
  'woocommerce/product-collection',
  { displayLayout: { type: 'flex', columns: 3 } },
  '<div class="wp-block-woocommerce-product-collection"><!-- wp:woocommerce/product-template /--></div>',
);

it('shows a Product Collection by its switch or in the block, and [products] in the shortcode', async (test) => {
  const shortcode = '[image_slider columns="3"]\n\n[products limit="4"]\n\n[/image_slider]';
  const id = publish(`${collection}${slider({ columns: '3' }, collection)}\n\n${shortcode}`);
  const { visitor, page, select, tick, pagesShown, save } = withSidebar(await editPost(test, id));
  await select('[data-type="woocommerce/product-collection"]');
  await page.locator('[role=tab]::-p-text(Block)').click();
  await tick('Show as a slider');
  await visitor.waitFor(pagesShown, [2, 2]);
  await save();
  const reader = (await expectSlider(test, id, 4)).visitor.page;
  for (const { picture, gap, arrow, slide } of await boxesIn(reader)) {
    assert.deepEqual([picture, gap], ['204x204', 16]);
    assert.ok(Number(arrow.split(' ')[1]) > Number(slide.split(' ')[3]), 'the arrows lie below the products');
  }
  assert.deepEqual(
    await reader.$$eval('image-slider', (all) => all.map(({ slides }) => slides.length)),
    [4, 4, 4],
  );
});

it('takes another block that lists things from a filter', (test) => {
  addPlugin(
    test,
    `add_filter('image_slider_list_blocks', fn ($blocks) => $blocks + ['my/events' => ['template' => 'my/dates', 'list' => 'dates', 'item' => 'date']]);`,
  );
  const list = '<ul class="dates"><li class="date">May</li></ul>';
  const html = site.php('return do_blocks($input);', block('my/events', switched({ wrap: true }), list));
  assert.match(html, new RegExp(`^<image-slider [^>]*slide-selector=".date">${list}</image-slider>$`));
});
