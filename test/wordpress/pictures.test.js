// The files that a slide gets, and how its picture looks and enlarges.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { CHECKOUT } from '../package/support/shell.js';
import {
  block,
  gallery,
  ids,
  images,
  paragraph,
  photos,
  publish,
  site,
  slider,
  useSite,
} from './support/posts.js';
import { editPost, enlargedFile, expectSlider, readPost } from './support/visits.js';

useSite({ isInstalled: true });

const atSize = (size) =>
  site.php(
    "return array_map(fn ($id) => ['id' => $id, 'url' => wp_get_attachment_image_url($id, $input[1])], $input[0]);",
    [photos.map(({ id }) => id), size],
  );

/** The file that the first picture shows. */
async function fileShown(test, post, width) {
  const { page } = await readPost(test, publish(post), { width });
  return page.$eval('image-slider img', ({ currentSrc }) => currentSrc.split('/').at(-1));
}

const group = (attributes, inner) =>
  block(
    'group',
    attributes,
    `<div class="wp-block-group${attributes.align ? ` align${attributes.align}` : ''}">${inner}</div>`,
  );

const FILES = {
  'the column': [() => slider({}, images()), 1400, '-768x511'],
  'three columns': [() => slider({ columns: '3' }, images()), 1400, '-300x200'],
  'three columns that Fade ignores': [
    () => slider({ columns: '3', effect: 'fade' }, images()),
    1400,
    '-768x511',
  ],
  'a phone with one of those three': [() => slider({ columns: '1 md:3' }, images()), 390, '-768x511'],
  'a shortcode in three columns': [() => `[image_slider ids="${ids()}" columns="3"]`, 1400, '-300x200'],
  'a [gallery] of thumbnails': [
    () => `[image_slider][gallery ids="${ids()}" size="thumbnail"][/image_slider]`,
    1400,
    '-768x511',
  ],
  'an upright crop': [() => slider({ ratio: '3/4' }, images()), 1400, '-1536x1022'],
  'a wide slider': [() => block('image-slider/slider', { align: 'wide' }, images()), 1920, '-1536x1022'],
  'a full-width Group': [() => group({ align: 'full' }, slider({}, images())), 1920, ''],
  'a column in a full-width Group': [
    () => group({ align: 'full', layout: { type: 'constrained' } }, slider({}, images())),
    1920,
    '-768x511',
  ],
  'a synced pattern': [
    () => `<!-- wp:block {"ref":${publish(slider({}, images()), 'wp_block')}} /-->`,
    1920,
    '-768x511',
  ],
};
for (const [name, [post, width, size]] of Object.entries(FILES))
  it(`loads a file that suits ${name}`, async (test) =>
    assert.equal(await fileShown(test, post(), width), `autumn-ridge${size}.jpg`));

it('loads one file for each picture, however far the reader goes', async (test) => {
  const { page, requests } = await readPost(test, publish(slider({ columns: '2' }, images() + images())));
  await page.$eval('image-slider', (slider) => slider.goTo(7));
  await page.waitForNetworkIdle();
  const files = new Set(requests.filter((address) => address.endsWith('.jpg')));
  assert.equal(files.size, photos.length, [...files].join());
});

it('gives a wide slider all the pixels of an upright photo', async (test) => {
  const upright = site.php(
    `copy($input, $copy = wp_tempnam());
    $id = media_handle_sideload(['name' => basename($input), 'tmp_name' => $copy]);
    return ['id' => $id, 'url' => wp_get_attachment_image_url($id, 'large')];`,
    join(CHECKOUT, 'photos/dogs-window.jpg'),
  );
  const post = block('image-slider/slider', { align: 'wide' }, images({}, '', [upright, ...photos]));
  assert.equal(await fileShown(test, post, 1920), 'dogs-window.jpg');
});

it('shows and enlarges the whole photos of a Gallery of thumbnails', async (test) => {
  const post = gallery(
    { imageSlider: { lightbox: true }, sizeSlug: 'thumbnail' },
    images({ sizeSlug: 'thumbnail' }, '', atSize('thumbnail')).replaceAll(
      '"wp-block-image',
      '$& size-thumbnail',
    ),
  );
  assert.equal(await fileShown(test, post), 'autumn-ridge-768x511.jpg');
  const { visitor, page } = await readPost(test, publish(post), { width: 1920 });
  await page.locator('image-slider img').click();
  await visitor.waitFor(() => page.evaluate(enlargedFile), 'autumn-ridge-1536x1022.jpg');
  const { canvas } = await editPost(test, publish(post));
  await canvas.waitForSelector('image-slider img[src$="autumn-ridge-1024x682.jpg"]');
});

it("leaves a picture from elsewhere alone, though its class names one of the library's", async (test) => {
  const foreign = { id: photos[0].id, url: photos[1].url };
  assert.equal(
    await fileShown(test, slider({}, images({}, '', [foreign, ...photos]))),
    'dandelions-1024x576.jpg',
  );
});

it('enlarges pictures that link to their attachment pages, and follows other links', async (test) => {
  const linked = (at, linkDestination, href) =>
    images({ linkDestination }, '', [photos[at]]).replace(/<img.*?>/, `<a href="${href}">$&</a>`);
  const pictures =
    linked(0, 'attachment', `${site.url}/an-old-address/`) + linked(1, 'custom', `${site.url}/?p=1`);
  const { page } = await readPost(
    test,
    publish(gallery({ imageSlider: { lightbox: true, columns: '2' } }, pictures)),
  );
  await page.locator('image-slider img').click();
  await page.waitForSelector('image-slider >>> dialog[open]', { visible: true });
  assert.deepEqual(await page.$$eval('image-slider a', (all) => all.map(({ search }) => search)), ['?p=1']);
});

it('keeps the Rounded style, and the shape of a small picture beside text', async (test) => {
  const rounded = images({}, '', [photos[0]]).replace('wp-block-image', 'wp-block-image is-style-rounded');
  const small = images({}, '', [atSize('thumbnail')[1]])
    .replace('wp-block-image', 'wp-block-image is-resized')
    .replace('<img', '<img style="width:60px"');
  const { of } = await expectSlider(
    test,
    publish(slider({}, rounded + group({}, small + paragraph('Hi')) + images())),
    6,
  );
  const seen = await of((slider) =>
    [...slider.querySelectorAll('img')]
      .slice(0, 3)
      .map((each) => `${each.width}x${each.height} ${getComputedStyle(each).borderRadius}`),
  );
  assert.deepEqual(seen, ['645x430 9999px', '60x60 8px', '645x430 8px']);
});

it('leaves an icon as it is, in a heading, a list, a table, a caption or a box of text', async (test) => {
  const [{ id, url }] = atSize('thumbnail');
  const icon = `<img class="icon wp-image-${id}" src="${url}" width="40" height="40" alt="">`;
  const slides = [
    `<h3>${icon} Heading</h3>`,
    `<ul><li>${icon} Item</li></ul>`,
    `<table><tr><td>${icon}</td><td>Cell</td></tr></table>`,
    `<div>${icon} Words</div>`,
  ].map((html) => block('html', {}, html));
  const post = slider({}, slides.join('') + images({}, `${icon} Caption`, [photos[0]]));
  const { page } = await readPost(test, publish(post));
  assert.deepEqual(
    await page.$$eval('.icon', (all) => all.map((each) => [each.getAttribute('width'), each.src])),
    Array(5).fill(['40', url]),
  );
});

const cover = (words) =>
  block(
    'cover',
    {},
    `<div class="wp-block-cover"><span aria-hidden="true" class="wp-block-cover__background has-background-dim-100 has-background-dim"></span><div class="wp-block-cover__inner-container">${paragraph(words)}</div></div>`,
  );

it('gives Covers the chosen shape, and more height if their words need it', async (test) => {
  const shapeOf = ({ slides: [first] }) => `${first.offsetWidth}x${first.offsetHeight}`;
  for (const [ratio, size] of Object.entries({ '1/1': '645x645', '16/9': '645x363' })) {
    const { of } = await expectSlider(test, publish(slider({ ratio }, cover('One') + cover('Two'))), 2);
    assert.equal(await of(shapeOf), size);
  }
  const { of } = await expectSlider(
    test,
    publish(slider({ ratio: '21/9' }, cover('Word '.repeat(200)) + cover('Two'))),
    2,
  );
  assert.ok(
    await of(
      ({ slides: [first] }) =>
        first.offsetWidth === 645 && first.offsetHeight > first.querySelector('p').offsetHeight,
    ),
  );
});
