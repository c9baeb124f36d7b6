// Uploading into the block, beside what a Gallery does.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { CHECKOUT } from '../package/support/shell.js';
import { addPlugin, images, publish, site, slider, useSite } from './support/posts.js';
import { editPost, expectSlider } from './support/visits.js';

useSite({ isInstalled: true });

const [SMALL, LARGE, TEXT] = ['espresso.jpg', 'fig-bowl.jpg', 'CREDITS.md'].map((name) =>
  join(CHECKOUT, 'photos', name),
);
const EMPTY = '<!-- wp:image-slider/slider /-->';

async function upload(test, post, files, prepare) {
  const id = publish(post);
  const editor = await editPost(test, id);
  await editor.select('.is-root-container [data-type]');
  await prepare?.(editor.page);
  await (await editor.canvas.waitForSelector('input[type=file]')).uploadFile(...files);
  const message = async () =>
    (await editor.page.waitForSelector('.components-snackbar')).evaluate(({ textContent }) => textContent);
  return { ...editor, id, message };
}

const pictureCount = (id) =>
  site.php('return substr_count(get_post($input)->post_content, "<!-- wp:image ");', id);

it("gives a Gallery's message for a photo over the limit, and saves the other", async (test) => {
  addPlugin(test, "add_filter('upload_size_limit', fn () => 100000);");
  const emptyGallery =
    '<!-- wp:gallery {"linkTo":"none"} --><figure class="wp-block-gallery has-nested-images columns-default is-cropped"></figure><!-- /wp:gallery -->';
  const expected = await (await upload(test, emptyGallery, [SMALL, LARGE])).message();
  assert.match(expected, /fig-bowl.*exceeds/);
  const { id, visitor, canvas, message, pagesShown, save } = await upload(test, EMPTY, [SMALL, LARGE]);
  assert.equal(await message(), expected);
  await canvas.waitForSelector('image-slider img[src*=espresso]');
  await visitor.waitFor(pagesShown, [1]);
  await save();
  assert.equal(pictureCount(id), 1);
});

it('names a file that is no picture, or that the server refuses, and offers to upload again', async (test) => {
  addPlugin(
    test,
    "add_filter('wp_handle_upload_prefilter', fn ($file) => ['error' => 'The disk is full.'] + $file);",
  );
  const { page, canvas } = await upload(test, EMPTY, [TEXT, SMALL]);
  await page.waitForSelector('.components-snackbar::-p-text(CREDITS.md)');
  await page.waitForSelector('.components-snackbar::-p-text(The disk is full.)');
  await canvas.waitForSelector('button::-p-text(Add a slide)');
  await page.waitForSelector('.editor-post-publish-button:not([aria-disabled=true])');
});

it('shows a preview and a spinner during a slow upload, locks saving until the last file, and undoes it as one step', async (test) => {
  const held = [];
  const { id, visitor, page, canvas, save } = await upload(test, EMPTY, [SMALL, LARGE], async (page) => {
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      request.method() === 'POST' && /v2(\/|%2F)media/.test(request.url())
        ? held.push(request)
        : request.continue(),
    );
  });
  const isLocked = () =>
    page.$eval('.editor-post-publish-button', ({ ariaDisabled }) => ariaDisabled === 'true');
  const preview = await canvas.waitForSelector('image-slider img[src^="blob:"]', { visible: true });
  await canvas.waitForSelector('image-slider .components-spinner', { visible: true });
  await visitor.waitFor(
    async () => [held.length, await isLocked(), await preview.evaluate(({ width }) => width)],
    [2, true, 645],
  );
  await held[0].continue();
  await canvas.waitForSelector('image-slider img[src^=http]');
  assert.equal(await isLocked(), true);
  await held[1].continue();
  await visitor.waitFor(isLocked, false);
  const pictures = () =>
    canvas.$$eval('.wp-block-image', (all) => all.map((each) => each.querySelector('img')?.src.slice(0, 4)));
  await page.locator('.editor-history__undo').click();
  await visitor.waitFor(pictures, []);
  await page.locator('.editor-history__redo').click();
  await visitor.waitFor(pictures, ['http', 'http']);
  await save();
  await expectSlider(test, id, 2);
});

it('makes a slide of each file that is dropped on a slider of pictures', async (test) => {
  const { visitor, page, canvas, pagesShown } = await editPost(test, publish(slider({}, images())));
  const { x, y, width, height } = await (await canvas.waitForSelector('image-slider:defined')).boundingBox();
  const session = await page.createCDPSession();
  const drag = (type) =>
    session.send('Input.dispatchDragEvent', {
      type,
      x: x + width / 2,
      y: y + height / 2,
      data: { items: [], files: [SMALL, LARGE], dragOperationsMask: 1 },
    });
  await drag('dragEnter');
  await drag('dragOver');
  await canvas.waitForSelector('.components-drop-zone.is-active', { visible: true });
  await drag('dragOver');
  await drag('drop');
  await visitor.waitFor(pagesShown, [6]);
  await canvas.waitForSelector('image-slider > :last-child img[src*=fig-bowl]');
});
