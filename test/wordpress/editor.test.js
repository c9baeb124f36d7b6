// Editing what is in a slider.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  addPlugin,
  gallery,
  images,
  paragraph,
  photos,
  publish,
  site,
  slider,
  useClassicTheme,
  useSite,
} from './support/posts.js';
import { editPost, signIn } from './support/visits.js';

useSite({ isInstalled: true });

const edit = (test, post) => editPost(test, publish(post));

async function selectParent(page, title) {
  await page.locator(`button[aria-label="Select parent block: ${title}"]`).click();
}

it('adds no slide for a selected picture, and types into new slides', async (test) => {
  const { visitor, page, canvas, pagesShown } = await edit(test, slider({}, images()));
  const texts = () => canvas.$$eval('image-slider p', (all) => all.map((each) => each.textContent));
  await canvas.locator('image-slider img').click();
  await canvas.waitForSelector('.wp-block-image.is-selected');
  assert.deepEqual(await pagesShown(), [4]);

  await selectParent(page, 'Image slider');
  await page.locator('button::-p-text(Add a slide)').click();
  await canvas.waitForSelector('image-slider p:focus');
  await page.keyboard.type('One\n two');
  await visitor.waitFor(texts, ['One', ' two']);
  await page.keyboard.press('Home');
  await page.keyboard.press('Backspace');
  await page.keyboard.type(',');
  await visitor.waitFor(texts, ['One, two']);
});

it('shows a Gallery as the page does, and adds to it the pictures that it lacks', async (test) => {
  const style = { color: { background: '#ff0000' } };
  const inner = gallery({ style }, images({}, 'Hi', photos.slice(0, 3))).replace(
    'is-cropped"',
    'is-cropped has-background" style="background-color:#ff0000"',
  );
  const { visitor, page, canvas, pagesShown } = await edit(
    test,
    paragraph('Words '.repeat(60)) + slider({}, inner),
  );
  const boxOf = async (selector, where = canvas) =>
    (await where.waitForSelector(selector, { visible: true })).boundingBox();
  await visitor.waitFor(pagesShown, [3]);
  const [whole, picture, caption, own] = await Promise.all(
    ['image-slider', 'image-slider img', '.wp-block-image figcaption', '.blocks-gallery-caption'].map(
      (each) => boxOf(each),
    ),
  );
  assert.ok(caption.y >= picture.y + picture.height, "a picture's caption is below it");
  assert.deepEqual([own.x, own.y].map(Math.round), [whole.x, whole.y + whole.height].map(Math.round));
  assert.equal(
    await canvas.$eval('image-slider', (each) => getComputedStyle(each.closest('figure')).backgroundColor),
    'rgb(255, 0, 0)',
  );

  await canvas.locator('image-slider img').click();
  await selectParent(page, 'Gallery');
  await canvas.waitForSelector('[data-type="core/gallery"].is-selected');
  await visitor.waitFor(async () => {
    const [toolbar, now] = [await boxOf('.block-editor-block-toolbar', page), await boxOf('image-slider')];
    return Math.hypot(toolbar.x - now.x, toolbar.y - now.y) < 100;
  }, true);

  await selectParent(page, 'Image slider');
  await page.locator('button::-p-text(Add pictures)').click();
  await page.locator('#menu-item-browse').click();
  for (const { id } of photos.slice(2)) await page.locator(`.attachment[data-id="${id}"]`).click();
  await page.locator('.media-button-select').click();
  await visitor.waitFor(pagesShown, [4]);
  await page.waitForSelector('.components-snackbar::-p-text(in the slider already)');
});

it('is offered among the widgets of a classic theme, where there is no post', async (test) => {
  useClassicTheme(test);
  addPlugin(test, "add_action('widgets_init', fn () => register_sidebar(['id' => 'side']));");
  site.php(
    "update_option('widget_block', [9 => ['content' => $input]]); update_option('sidebars_widgets', ['side' => ['block-9']]);",
    slider({ columns: '2' }, images()),
  );
  const visitor = await signIn(test, 'admin', '/wp-admin/widgets.php');
  await visitor.waitFor(
    () => visitor.page.$$eval('image-slider', (all) => all.map(({ pageCount }) => pageCount)),
    [2],
  );
  assert.doesNotMatch(site.logged(), /wp-editor/);
});
