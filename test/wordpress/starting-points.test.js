// The five finished sliders, as an owner makes and brands them.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { expectSameBoxes, PINK, YELLOW } from './support/boxes.js';
import { photos, publish, site, useSite } from './support/posts.js';
import { editSlider } from './support/sidebar.js';
import { readPost, reloadEditor } from './support/visits.js';

useSite({ isInstalled: true });

const EMPTY = '<!-- wp:image-slider/slider /-->';
const TITLES = ['Hero', 'Gallery with thumbnails', 'Testimonials', 'Row of posts', 'Logo ticker'];

/** Runs in the page. */
const sizes = () =>
  [...document.querySelectorAll('image-slider')].map((each) => [each.offsetWidth, each.offsetHeight]);

it('shows each starting point, with each kind of setting, in the reloaded editor as on the page', async (test) => {
  const id = publish(EMPTY.repeat(TITLES.length));
  // The second of the newest posts has no picture.
  site.php(
    `foreach ($input as $at => $id) set_post_thumbnail(wp_insert_post(['post_title' => 'News', 'post_content' => 'Some words.', 'post_status' => 'publish', 'post_author' => 2, 'post_date' => gmdate('Y-m-d H:i:s', time() - 60 - $at)]), $at === 1 ? 0 : $id);
    foreach (get_posts(['numberposts' => -1]) as $post) if ($post->ID < ${id}) wp_delete_post($post->ID, true);`,
    photos.map(({ id }) => id),
  );
  const editor = await editSlider(test, id);
  const { page, canvas, tab, tick, paint, choose, fill } = editor;
  await page.setViewport({ width: 1700, height: 1200 });
  for (const [at, block] of (await canvas.$$('[data-type="image-slider/slider"]')).entries()) {
    await editor.select(block);
    await (await block.waitForSelector(`button::-p-text(${TITLES[at]})`)).click();
    if (/Gallery|Logo/.test(TITLES[at])) {
      await (await block.waitForSelector('button::-p-text(Media Library)')).click();
      await editor.choosePhotos();
    }
    await block.waitForSelector('image-slider :is(.wp-block-cover, img, blockquote)');
    await editor.select(block);
    await tab('Settings');
    if (at !== 1) await tick('Enlarge on click');
    await tab('Styles');
    await paint('Behind the arrows', 'Accent 1');
    await paint('Dots', 'Accent 2');
    if (at < 4) await choose('Place of the arrows', ['bottom', 'outside', 'outside', 'bottom'][at]);
    await fill('.dimensions-block-support-panel input[type=number]', '400');
    await fill('.components-border-radius-control input[type=number]', '20');
    await (await page.waitForSelector('input[aria-label="Block spacing"]')).press('End');
  }
  await editor.save();

  const reloaded = await reloadEditor(editor);
  const boxes = await expectSameBoxes(test, id, reloaded);
  assert.equal(await reloaded.canvas.$('.block-editor-warning'), null);
  for (const { picture, corners } of boxes)
    assert.deepEqual([picture.split('x')[1], corners], ['400', '20px']);
  for (const { arrowBackground, dots } of boxes.slice(0, 4))
    assert.deepEqual([arrowBackground, dots], [YELLOW, PINK]);
  assert.deepEqual([boxes[2].gap, boxes[3].gap], [140, 140]);
  assert.match(boxes[1].slide, /^44 0 /, 'the arrows lie beside the slide');

  for (const width of [1400, 390]) {
    const plain = await (await readPost(test, id, { width, scripts: false })).page.evaluate(sizes);
    const { visitor, page } = await readPost(test, id, { width });
    assert.deepEqual(await page.evaluate(sizes), plain);
    assert.deepEqual(
      await page.$$eval('image-slider', (all) => all.map(({ slides }) => slides.length)),
      [3, 4, 4, 4, 4],
    );
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    const logo = await page.$('[ticker] img');
    await (await page.$('[ticker]')).scrollIntoView();
    const { x } = await logo.boundingBox();
    await visitor.waitFor(async () => Math.abs((await logo.boundingBox()).x - x) > 5, true);
    assert.deepEqual(visitor.complaints, []);
  }
});

it("keeps a Hero's banners alike, in height and shape, and its controls off their words", async (test) => {
  const id = publish(EMPTY);
  const editor = await editSlider(test, id);
  const { visitor, page, canvas, select, tab, choose, fill, pagesShown, save } = editor;
  const shape = () => canvas.$eval('image-slider', (each) => [each.offsetWidth, each.offsetHeight]);
  await canvas.locator('button::-p-text(Hero)').click();
  await visitor.waitFor(pagesShown, [3]);
  const [width, height] = await shape();
  await page.locator('button::-p-text(Add pictures)').click();
  await editor.choosePhotos(photos.slice(0, 1));
  await canvas.waitForSelector('image-slider > .wp-block-cover:nth-child(4):has(img):has(.wp-block-button)');
  assert.deepEqual([await shape(), await page.$('.components-snackbar')], [[width, height], null]);

  await select('[data-type="image-slider/slider"]');
  await tab('Settings');
  await choose('Shape of pictures', '16/9');
  await visitor.waitFor(shape, [width, Math.round((width * 9) / 16)]);

  await select('.wp-block-cover:has(img)');
  await tab('Styles');
  await fill('[id^=block-cover-height-input]', '50');
  await visitor.waitFor(shape, [width, Math.round((await canvas.evaluate(() => innerHeight)) / 2)]);
  await select('.wp-block-cover');
  await page.locator('button[aria-label="Change content position"]').click();
  await page.locator('[role=gridcell][id$=bottom-center]').click();
  await save();
  for (const width of [1400, 390]) {
    const reader = await readPost(test, id, { width });
    const [button, dots] = await Promise.all(
      ['.wp-block-cover .wp-block-button', 'image-slider >>> [part~=pagination]'].map(async (each) =>
        (await reader.page.waitForSelector(each, { visible: true })).boundingBox(),
      ),
    );
    const room = dots.y - button.y - button.height;
    assert.ok(room > 8 && room < 60, `${room}`);
    assert.equal(await reader.sizeOf('image-slider'), `${width}x450`);
  }
});
