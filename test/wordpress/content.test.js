// What is in a slider comes through WordPress's filters, wrappers and navigation.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import * as fc from 'fast-check';
import {
  block,
  gallery,
  ids,
  images,
  paragraph,
  publish,
  query,
  site,
  slider,
  useClassicTheme,
  useSite,
} from './support/posts.js';
import { editPost, expectSlider, readPost } from './support/visits.js';

useSite({ isInstalled: true });

const group = (inner) =>
  block('group', { layout: { type: 'constrained' } }, `<div class="wp-block-group">${inner}</div>`);

const LONE = {
  'a Gallery with an empty paragraph after it': [() => gallery() + paragraph(''), 4],
  'a Gallery in a Group': [() => paragraph('&nbsp;<br>') + group(group(gallery() + paragraph(''))), 4],
  'a Query Loop in a Group': [() => group(query()), 3],
  'a Gallery with words after it': [() => gallery() + paragraph('Words'), 2],
};
for (const [name, [inner, count]] of Object.entries(LONE)) {
  it(`makes ${count} slides of ${name}, on the page and in the editor`, async (test) => {
    const id = publish(slider({}, inner()));
    if (count > 2) await expectSlider(test, id, count);
    else {
      const { visitor, page } = await readPost(test, id);
      await visitor.waitFor(() => page.$eval('image-slider', ({ pageCount }) => pageCount), count);
    }
    const { visitor, pagesShown } = await editPost(test, id);
    await visitor.waitFor(pagesShown, [count]);
  });
}

it('keeps the caret in the paragraph after a Gallery, as it becomes a slide', async (test) => {
  const { visitor, page, canvas, pagesShown } = await editPost(
    test,
    publish(slider({}, gallery() + paragraph(''))),
  );
  await canvas.locator('[data-type="core/paragraph"]').click();
  await page.keyboard.type('W');
  await visitor.waitFor(pagesShown, [2]);
  await canvas.waitForSelector('image-slider p:focus');
  await page.keyboard.type('ords');
  await visitor.waitFor(() => canvas.$eval('image-slider p', (each) => each.textContent), 'Words');
});

it('opens each page of a Query Loop on its first post, with no reload', async (test) => {
  for (const text of ['Four', 'Five', 'Six']) publish(text);
  const pages = block('query-pagination', {}, '<!-- wp:query-pagination-next /-->');
  const id = publish(query({ queryId: 3, enhancedPagination: true, imageSlider: { wrap: true } }, pages));
  const { visitor, page } = await readPost(test, id);
  const shown = () =>
    page.$eval('image-slider', ({ visibleSlides, slides, pageCount, wrap }) => [
      slides?.indexOf(visibleSlides[0]),
      pageCount,
      wrap,
    ]);
  await page.evaluate(() => (globalThis.isSamePage = true));
  await page.locator('image-slider >>> [part~=previous]').click();
  await visitor.waitFor(shown, [2, 3, true]);
  await page.locator('.wp-block-query-pagination-next').click();
  await page.waitForSelector(`.wp-block-query:not(:has(.post-${id}))`);
  await visitor.waitFor(shown, [0, 3, true]);
  assert.deepEqual([await page.evaluate(() => globalThis.isSamePage), visitor.complaints], [true, []]);
});

it('gives an excerpt the words in slides', () => {
  const excerptOf = (post) =>
    site.php('return [get_the_excerpt($input), wp_script_is("image-slider")];', publish(post));
  assert.deepEqual(excerptOf(slider({}, paragraph('One') + images() + group(paragraph(' two')))), [
    'One two',
    false,
  ]);
  assert.deepEqual(
    excerptOf(
      `One [image_slider]two [gallery ids="${ids()}"][/image_slider] three [image_slider ids="${ids()}"]`,
    ),
    ['One two three', false],
  );
});

it('stays a slider in a theme that passes the content through wp_kses_post()', async (test) => {
  useClassicTheme(test, "<?php echo wp_kses_post(apply_filters('the_content', get_the_content())); ?>");
  const settings = { columns: '2', wrap: true, label: 'Ours', ratio: '2/1' };
  const { of } = await expectSlider(test, publish(slider(settings, images())), 4);
  assert.deepEqual(
    await of(({ columns, wrap, ariaLabel, slides: [first] }) => [
      columns,
      wrap,
      ariaLabel,
      first.offsetWidth / first.offsetHeight,
    ]),
    ['2', true, 'Ours', 2],
  );
  await expectSlider(test, publish(query({ imageSlider: settings })), 3);
});

it('still strips the tags from what an author saves', () => {
  assert.equal(
    site.php('return get_post($input)->post_content;', publish('<image-slider wrap>Hi</image-slider>')),
    'Hi',
  );
});

it('reads a shortcode with curly quotes, and a time in seconds', async (test) => {
  const spellings = ['“”', '””', '„“', '‘’', '”″', '"”', ['&#8220;', '&#8221;']];
  const post = spellings
    .map(
      ([open, close]) =>
        `[image_slider ids=${open}${ids()}${close} label=${open}Tom’s walk${close} columns=${open}1 md:2${close} interval=3 wrap]`,
    )
    .join('\n\n');
  const { page } = await readPost(test, publish(`${post}\n\n[image_slider ids="${ids()}" label="A=“b” c"]`));
  const seen = await page.$$eval('image-slider', (all) =>
    all.map((each) => [
      each.querySelectorAll('img').length,
      each.ariaLabel,
      each.columns,
      each.interval,
      each.wrap,
    ]),
  );
  assert.deepEqual(seen, [
    ...spellings.map(() => [4, 'Tom’s walk', '1 md:2', 3000, true]),
    [4, 'A=“b” c', '1', 5000, false],
  ]);
});

it('is not misled by markup in attributes, comments and scripts', () => {
  const pictures = `<figure title="a > </figure>"><!-- </figure> --><script>"</figure>"</script><img src="a.jpg"></figure>`;
  const caption = "<figcaption class='blocks-gallery-caption'>Ours</figcaption>";
  const html = site.php(
    'return do_blocks($input);',
    block(
      'gallery',
      { imageSlider: { wrap: true } },
      `<FIGURE data-a=">" class="wp-block-gallery">${pictures}${caption}</FIGURE>`,
    ),
  );
  assert.ok(html.endsWith(`>${pictures}</image-slider>${caption}</FIGURE>`), html);
});

it('gives back any markup byte for byte, when no element is changed', () => {
  const pieces = fc.constantFrom(
    '<p>',
    '</p>',
    '<a href=">">',
    '</A>',
    '<br/>',
    '<img',
    '>',
    '<!--',
    '-->',
    '<script>',
    '</script>',
    'é ',
    '<ul><li>',
    '</ul>',
  );
  const samples = fc
    .sample(fc.array(pieces, { maxLength: 14, size: 'max' }), { seed: 1, numRuns: 500 })
    .map((each) => each.join(''));
  assert.deepEqual(
    site.php(
      "return array_map(fn ($html) => ImageSlider\\replace_elements($html, '*', fn ($same) => $same), $input);",
      samples,
    ),
    samples,
  );
});
