import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { CHECKOUT } from '../package/support/shell.js';
import { visit } from '../package/support/visitor.js';
import {
  addPlugin,
  block,
  gallery,
  ids,
  photos,
  publish,
  query,
  site,
  switched,
  useSite,
} from './support/posts.js';
import { expectSlider, openEditor, readPost, signIn } from './support/visits.js';

const read = (path) => readFileSync(join(CHECKOUT, path), 'utf8');

/** Runs in the page. WordPress's toolbar moves sideways as it gets its icons, which is not counted. */
function shiftedBySlider() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer
    .takeRecords()
    .flatMap(({ sources }) => sources)
    .filter(
      ({ node, previousRect, currentRect }) =>
        node?.closest?.('image-slider') || Math.abs(previousRect.y - currentRect.y) > 2,
    )
    .map(({ node }) => node?.nodeName);
}

useSite();

it('installs from its zip', async (test) => {
  const { page } = await signIn(test, 'admin', '/wp-admin/plugin-install.php?tab=upload');
  await (await page.$('#pluginzip')).uploadFile(join(CHECKOUT, 'integrations/wordpress/image-slider.zip'));
  await Promise.all([page.waitForNavigation(), page.locator('#install-plugin-submit').click()]);
  await Promise.all([page.waitForNavigation(), page.locator('a::-p-text(Activate Plugin)').click()]);
  assert.deepEqual(site.php("return get_option('active_plugins');"), ['image-slider/image-slider.php']);
});

for (const user of ['admin', 'author']) {
  it(`lets an ${user} insert the block, choose pictures and publish`, async (test) => {
    // The theme's font would shift the post's title as it arrives, with or without a slider.
    addPlugin(test, "remove_action('wp_head', 'wp_print_font_faces', 50);");
    const { visitor, page, canvas, pagesShown, press, field } = await openEditor(
      test,
      user,
      '/wp-admin/post-new.php',
    );
    await canvas.locator('::-p-aria(Add title)').click();
    await page.keyboard.type('Photos\n/image');
    // WordPress ignores a second word that is typed before its list of blocks has opened.
    await page.waitForSelector('[role=option]::-p-text(Image slider)');
    await page.keyboard.type(' slider');
    // The list trails the typing, and at first has the Image block selected.
    await page.waitForSelector('[role=option][aria-selected=true]::-p-text(Image slider)');
    await page.keyboard.press('Enter');
    await canvas.locator('button::-p-text(Media Library)').click();
    await page.locator('#menu-item-browse').click();
    for (const { id } of photos) await page.locator(`.attachment[data-id="${id}"]`).click();
    await page.locator('.media-button-gallery').click();
    await page.locator('.media-button-insert').click();
    await visitor.waitFor(pagesShown, [4]);
    for (const device of ['Phone', 'Tablet', 'Desktop']) await (await field(device)).press('ArrowUp');
    await press('[name="Loop"][role="checkbox"]');
    await visitor.waitFor(pagesShown, [2]);
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, 'editor.png') });
    await page.locator('.editor-post-publish-panel__toggle').click();
    await page.locator('.editor-post-publish-panel .editor-post-publish-button').click();
    await page.waitForSelector('.post-publish-panel__postpublish');

    const id = await page.evaluate(() => globalThis.wp.data.select('core/editor').getCurrentPostId());
    const { of, visitor: reader } = await expectSlider(test, id, 4);
    const seen = await of((slider) => [
      slider.columns,
      slider.wrap,
      !!slider.querySelector('img').srcset,
      slider.slides[0].innerText,
    ]);
    assert.deepEqual(seen, ['2', true, true, 'Of autumn-ridge.jpg']);
    assert.deepEqual(await reader.page.evaluate(shiftedBySlider), []);
    assert.doesNotMatch(site.php('return get_post($input)->post_content;', id), /<image-slider/);
  });
}

const images = () =>
  photos.map(
    ({ url }) => `[caption width="1024"]<img src="${url}" width="1024" height="682" alt=""> Hi[/caption]`,
  );
const POSTS = {
  'a wide Gallery': [() => gallery({ ...switched({ columns: '2' }), align: 'full' }), 4],
  'a Gallery in the block': [() => block('image-slider/slider', { align: 'wide' }, gallery()), 4],
  'a Query Loop in the block': [
    () => block('image-slider/slider', { imageSlider: { wrap: true } }, query()),
    3,
  ],
  'the shortcode with ids': [
    () => `Before\n\n[image_slider ids="${ids()},999" columns="2" wrap]\n\nAfter`,
    4,
  ],
  'the shortcode around captioned pictures': [
    () => `[image_slider]\n\n${images().join('\n\n')}\n\n[/image_slider]`,
    4,
  ],
  'the shortcode around a gallery': [
    () => `[image_slider][gallery ids="${ids()}" size="large"][/image_slider]`,
    4,
  ],
};
for (const [name, [content, count]] of Object.entries(POSTS))
  it(`shows ${name}`, (test) => expectSlider(test, publish(content()), count));

it('opens a post that its first release stored', async (test) => {
  const { page } = await readPost(test, publish(read('test/wordpress/support/stored-post.html')));
  const settings = await page.$eval('.alignwide > image-slider', (slider) => [
    ...[
      'ariaLabel',
      'columns',
      'pagination',
      'arrows',
      'wrap',
      'lightbox',
      'autoplay',
      'interval',
      'pageCount',
    ].map((name) => slider[name]),
    slider.style.getPropertyValue('--slider-aspect-ratio'),
  ]);
  assert.deepEqual(settings, ['Stored', '2', 'numbers', 'hover', true, true, true, 9000, 2, '1/1']);
});

it('keeps every setting as text', async (test) => {
  const imageSlider = {
    label: `A" onclick="x" [gallery] & 'b'`,
    ratio: '1;color:red',
    onclick: 'x',
    gap: '1px;color:red',
    height: 'tall',
    radius: 'calc(1px/*)',
    'dot-color': 'var(--a,url(a.png))',
    columns: ['2'],
    wrap: 'false',
  };
  const { of } = await expectSlider(test, publish(gallery(switched(imageSlider))), 4);
  assert.deepEqual(await of((slider) => [slider.getAttributeNames(), slider.ariaLabel]), [
    ['style', 'aria-label', 'index'],
    imageSlider.label,
  ]);
  assert.equal(await of((slider) => slider.getAttribute('style')), '--slider-aspect-ratio:3/2');
});

it('loads nothing on a page with no slider', async () => {
  assert.doesNotMatch(await (await fetch(`${site.url}/?p=${publish(gallery())}`)).text(), /image-slider/);
});

it("runs the shortcode and the manual's template in a classic theme", async (test) => {
  const theme = join(site.root, 'wp-content/themes/classic');
  const [, recipe] = /```php\n([^]*?)```/.exec(read('docs/wordpress.md'));
  mkdirSync(theme);
  writeFileSync(join(theme, 'style.css'), '/* Theme Name: Classic */');
  writeFileSync(
    join(theme, 'index.php'),
    `<!doctype html><link rel="icon" href="data:,"><?php wp_head(); the_post(); $ids = [${ids()}]; ?><body>
    <?php if (get_the_content() === 'recipe') : ?>${recipe}<?php else : the_content(); endif; wp_footer();`,
  );
  site.php("switch_theme('classic');");
  for (const content of [`[image_slider ids="${ids()}"]`, 'recipe']) {
    const id = publish(content);
    await expectSlider(test, id, 4);
    assert.match(
      await (await fetch(`${site.url}/?p=${id}`)).text(),
      /image-slider\/style\.min\.css[^]*<image-slider/,
    );
  }
});

it('leaves ordinary pictures when it is deactivated, and has logged no fault', async (test) => {
  const id = publish(
    block('image-slider/slider', { align: 'wide' }, gallery({ imageSlider: { wrap: true } })),
  );
  site.php("deactivate_plugins('image-slider/image-slider.php');");
  const { page } = await visit(test, `${site.url}/?p=${id}`);
  assert.deepEqual([(await page.$$('.wp-block-image img')).length, await page.$('image-slider')], [4, null]);
  assert.doesNotMatch(existsSync(site.log) ? readFileSync(site.log, 'utf8') : '', /plugins\/image-slider/);
});
