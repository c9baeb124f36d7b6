// The switch that opens all the pictures of a post in one lightbox.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  addPlugin,
  gallery,
  ids,
  images,
  paragraph,
  photos,
  publish,
  site,
  slider,
  useClassicTheme,
  useSite,
} from './support/posts.js';
import { editPost, enlargedFile, readPost, signIn } from './support/visits.js';

useSite({ isInstalled: true });

const SWITCH = 'Open all pictures in one lightbox';
const linked = (photo, href, attributes) =>
  images(attributes, '', [photo]).replace(/<img.*?>/, `<a href="${href}">$&</a>`);

/** Runs in the page. */
const boxes = () =>
  [...document.querySelectorAll('.entry-content, .entry-content img')].map((each) => {
    const { x, width, height } = each.getBoundingClientRect();
    return [x, width, height].map(Math.round);
  });

function switchedOn(post) {
  const id = publish(post);
  site.php("update_post_meta($input, '_image_slider_lightbox', true);", id);
  return id;
}

/** Checks the photos that the open lightbox shows, as the reader goes on. */
async function expectPhotos({ visitor, page }, names) {
  await page.waitForSelector('slider-lightbox >>> dialog[open]', { visible: true });
  for (const name of names) {
    await visitor.waitFor(async () => /^[a-z]+/.exec((await page.evaluate(enlargedFile)) ?? '')?.[0], name);
    await page.keyboard.press('ArrowRight');
  }
}

it('is turned on in the editor, and takes the pictures of every block', async (test) => {
  const [ridge, dandelions, espresso, stream] = photos;
  const id = publish(
    images({ lightbox: { enabled: true } }, '', [ridge]) +
      paragraph('Words') +
      linked(stream, `${site.url}/?p=1`, { linkDestination: 'custom' }) +
      gallery(
        {},
        linked(espresso, `${site.url}/?attachment_id=${espresso.id}`) + images({}, 'Hi', [dandelions]),
      ),
  );
  const before = await (await readPost(test, id)).page.evaluate(boxes);
  const { field, save } = await editPost(test, id);
  await (await field(SWITCH)).click();
  await save();

  const reader = await readPost(test, id);
  const { page, visitor } = reader;
  await page.waitForSelector('slider-lightbox[for]');
  assert.deepEqual(await page.evaluate(boxes), before);
  await page.locator('.entry-content img').click();
  await expectPhotos(reader, ['autumn', 'espresso', 'dandelions']);
  assert.deepEqual([await page.$('.wp-lightbox-overlay.active'), visitor.complaints], [null, []]);
});

it('opens from the keyboard', async (test) => {
  const reader = await readPost(test, switchedOn(paragraph('<a href="#">Start</a>') + images()));
  // The first key brings the lightbox's code.
  await reader.page.keyboard.press('Tab');
  // Not `waitForSelector`, which would miss a change in a shadow root.
  const button = 'slider-lightbox >>> [part~=expand]:not([hidden])';
  await reader.visitor.waitFor(async () => !!(await reader.page.$(button)), true);
  await reader.page.focus('.entry-content a');
  for (const key of ['Tab', 'Enter']) await reader.page.keyboard.press(key);
  await expectPhotos(reader, ['autumn', 'dandelions']);
});

it('has a box in the classic editor, and works in a classic theme', async (test) => {
  addPlugin(test, "add_filter('use_block_editor_for_post', '__return_false');");
  useClassicTheme(test, `<main><?php the_content(); ?><img src="${photos[3].url}"></main>`);
  const id = publish(`[gallery ids="${ids()}" size="thumbnail"]`);
  const { page } = await signIn(test, 'author', `/wp-admin/post.php?action=edit&post=${id}`);
  await page.locator(`label::-p-text(${SWITCH})`).click();
  await Promise.all([page.waitForNavigation(), page.locator('#publish').click()]);
  const reader = await readPost(test, id);
  await reader.page.waitForSelector('slider-lightbox[for]');
  await reader.page.locator('.gallery img').click();
  await reader.visitor.waitFor(() => reader.page.evaluate(enlargedFile), 'autumn-ridge.jpg');
  await expectPhotos(reader, ['autumn', 'dandelions', 'espresso', 'forest']);
  assert.equal(await reader.page.$eval('slider-lightbox', ({ index }) => index), 3);
});

it('lets a slider of pictures enlarge its own, and leaves a ticker alone', async (test) => {
  const { page } = await readPost(
    test,
    switchedOn(slider({}, images()) + slider({ ticker: true }, images())),
  );
  assert.deepEqual(await page.$$eval('image-slider', (all) => all.map(({ lightbox }) => lightbox)), [
    true,
    false,
  ]);
  await page.locator('image-slider img').click();
  await page.waitForSelector('image-slider >>> dialog[open]', { visible: true });
});

it('loads nothing for a post with no pictures, and gives an author no frames', async () => {
  const html = async (post) => (await fetch(`${site.url}/?p=${switchedOn(post)}`)).text();
  assert.doesNotMatch(await html(paragraph('Words')), /image-slider/);
  assert.doesNotMatch(await html(images().replace('<img', `<img data-embed="${site.url}/"`)), /data-embed/);
});
