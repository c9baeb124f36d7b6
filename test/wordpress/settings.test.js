// The sidebar, and the starting points.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { block, images, publish, slider, useSite } from './support/posts.js';
import { editSlider } from './support/sidebar.js';
import { editPost, expectSlider, readPost } from './support/visits.js';

useSite({ isInstalled: true });

it('takes slides in view as numbers and time as seconds, and holds no bad value', async (test) => {
  const id = publish(slider({ autoplay: true }, images()));
  const { visitor, page, pagesShown, settings, type, valueOf, choose, field, save } = await editSlider(
    test,
    id,
  );
  await type('Tablet', '2');
  await type('Desktop', '4');
  await type('Time for each slide', '2');
  assert.deepEqual(await settings(), { autoplay: true, columns: '1 md:2 lg:4', interval: '2s' });
  await page.setViewport({ width: 1200, height: 900 });
  await type('Desktop', '3');
  await type('Desktop', '4');
  await visitor.waitFor(pagesShown, [1]);

  for (const [typed, kept] of [
    ['abc', /^[1-8]$/],
    ['0', /^1$/],
    ['2.4', /^2$/],
    ['99', /^8$/],
    ['1', /^1$/],
  ]) {
    await type('Phone', typed);
    assert.match(await valueOf('Phone'), kept);
    assert.match((await settings()).columns.split(' ')[0], kept);
  }
  await choose('Effect', 'fade');
  await page.waitForSelector('::-p-text(This has no effect unless the effect is Slide.)');
  assert.equal(await (await field('Desktop')).evaluate(({ disabled }) => disabled), true);
  await choose('Effect', 'slide');
  await save();
  const reader = await readPost(test, id, { width: 800 });
  assert.deepEqual(
    await reader.page.$eval('image-slider', ({ pageCount, interval }) => [pageCount, interval]),
    [2, 2000],
  );
});

it('shows what an earlier version stored as text, and keeps it through other changes', async (test) => {
  const stored = { columns: '1.5 600:2 xl:3', autoplay: true, interval: '90000', ratio: '5/4', rows: '1' };
  const { page, valueOf, tick, settings, field } = await editSlider(test, publish(slider(stored, images())));
  const labels = ['Phone', 'Tablet', 'Desktop', 'Time for each slide', 'Shape of pictures'];
  assert.deepEqual(await Promise.all(labels.map(valueOf)), ['1.5', '2', '2', '90', '5/4']);
  await page.waitForSelector('::-p-text(a rule of its own)');
  for (const label of labels) await (await field(label)).focus();
  await tick('Loop');
  assert.deepEqual(await settings(), { ...stored, wrap: true });

  const bad = await editSlider(
    test,
    publish(slider({ columns: 'abc', autoplay: true, interval: '2' }, images())),
  );
  await bad.page.waitForSelector('::-p-text(“abc” cannot be read)');
  assert.deepEqual(await Promise.all(['Desktop', 'Time for each slide'].map(bad.valueOf)), ['1', '2']);
});

it("keeps an author's name for the slider, whatever is in it", async (test) => {
  const name = 'Tom & Jerry <3 <b> "&amp;"';
  const id = publish(slider({}, images()));
  const { type, save } = await editSlider(test, id);
  await type('Name', name);
  await save();
  assert.equal(await (await editSlider(test, id)).valueOf('Name'), name);
  assert.equal(await (await expectSlider(test, id, 4)).of(({ ariaLabel }) => ariaLabel), name);
});

it('passes the rarer settings to the page', async (test) => {
  const id = publish(slider({ autoplay: true, interval: '60s', lightbox: true }, images()));
  const { open, choose, tick, type, save } = await editSlider(test, id);
  for (const panel of ['Slider navigation', 'Slider motion', 'Slider pictures']) await open(panel);
  await choose('Pagination', 'thumbnails');
  await choose('Pagination on phones', 'dots');
  await choose('Arrows on phones', 'none');
  await choose('Place of the pagination', 'bottom md:start');
  await choose('A click on a slide', 'select');
  await type('Most dots at once', '5');
  for (const label of ['The mouse is over it', 'Download', 'Magnify under the mouse']) await tick(label);
  await save();
  const { visitor, page } = await readPost(test, id);
  const seen = await page.$eval('image-slider', (slider) =>
    ['pagination', 'arrows', 'paginationSide', 'tap', 'maxDots', 'holdOn', 'lightboxTools', 'magnify'].map(
      (name) => slider[name],
    ),
  );
  assert.deepEqual(seen, [
    'dots md:thumbnails',
    'none md:always',
    'bottom md:start',
    'select',
    5,
    'press',
    'zoom download',
    true,
  ]);
  assert.deepEqual(visitor.complaints, []);
});

it('draws a wide slider as the page does', async (test) => {
  const id = publish(
    block('image-slider/slider', { align: 'wide', imageSlider: { ratio: '16/9' } }, images()),
  );
  const { visitor, page, canvas } = await editPost(test, id);
  await page.setViewport({ width: 1920, height: 1080 });
  const drawn = () => canvas.$eval('image-slider img', ({ width, height }) => `${width}x${height}`);
  await visitor.waitFor(drawn, '1340x754');
  await canvas.locator('image-slider img').click();
  await canvas.waitForSelector('.wp-block-image.is-selected');
  assert.equal(await drawn(), '1340x754');
  assert.equal(await (await readPost(test, id, { width: 1920 })).sizeOf('image-slider img'), '1340x754');
});

it('keeps the name that was typed before a starting point was chosen', async (test) => {
  const { canvas, type, settings } = await editSlider(test, publish('<!-- wp:image-slider/slider /-->'));
  await type('Name', 'Our offers');
  await canvas.locator('button::-p-text(Hero)').click();
  await canvas.waitForSelector('image-slider [data-block]');
  const { label, effect } = await settings();
  assert.deepEqual([label, effect], ['Our offers', 'fade']);
});
