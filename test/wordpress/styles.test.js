// Colours and sizes, on a Gallery, a Query Loop and the shortcode, and for the whole site.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { boxesIn, expectSameBoxes, PINK, YELLOW } from './support/boxes.js';
import {
  block,
  gallery,
  ids,
  images,
  paragraph,
  photos,
  publish,
  query,
  site,
  slider,
  switched,
  useSite,
} from './support/posts.js';
import { withSidebar } from './support/sidebar.js';
import { editPost, openEditor, readPost, reloadEditor } from './support/visits.js';

useSite({ isInstalled: true });

const SWITCH = 'Show as a slider';
const withTemplate = (attributes, template) =>
  query({ query: { perPage: 4, postType: 'post', inherit: false }, ...attributes }).replace(
    '<!-- wp:post-template -->',
    `<!-- wp:post-template ${JSON.stringify(template)} --><!-- wp:post-featured-image {"isLink":true} /-->`,
  );

it('gives a Gallery and a Query Loop their columns and spacing, styles them, and keeps that through the switch', async (test) => {
  const template = { layout: { type: 'grid', columnCount: 3 }, style: { spacing: { blockGap: '30px' } } };
  const id = publish(gallery() + withTemplate({}, template));
  site.php('set_post_thumbnail($input[0], $input[1]);', [id, photos[0].id]);
  const editor = withSidebar(await editPost(test, id));
  const { visitor, page, select, tab, tick, paint, type, pagesShown } = editor;
  await page.setViewport({ width: 1700, height: 1200 });
  for (const name of ['gallery', 'query']) {
    await select(`[data-type="core/${name}"]`);
    await page.locator('[role=tab]::-p-text(Block)').click();
    if (await page.$('.block-editor-block-inspector [role=tab][aria-label=Settings]')) await tab('Settings');
    await tick(SWITCH);
    await tab('Styles');
    await paint('Behind the arrows', 'Accent 1');
    await type('Height', '150');
    if (name === 'query') await type('Corners', '12');
  }
  await tab('Settings');
  await tick(SWITCH);
  await visitor.waitFor(pagesShown, [2]);
  await tick(SWITCH);
  await visitor.waitFor(pagesShown, [2, 2]);
  await editor.save();
  const boxes = await expectSameBoxes(test, id, await reloadEditor(editor));
  assert.deepEqual(
    boxes.map(({ picture, gap, corners, arrowBackground }) => [picture, gap, corners, arrowBackground]),
    [
      ['204x150', 16, '8px', YELLOW],
      ['195x150', 30, '12px', YELLOW],
    ],
  );
});

it('keeps the room of a missing featured image, in a slider where another post has one', async (test) => {
  const list = (attributes) => withTemplate(attributes, {});
  const id = publish(list(switched({ columns: '3' })) + list({}));
  const titles = async () =>
    (await readPost(test, id)).page.$eval('image-slider', ({ visibleSlides }) =>
      visibleSlides.map((each) =>
        Math.round(each.querySelector('h2').getBoundingClientRect().y - each.getBoundingClientRect().y),
      ),
    );
  const page = async () => (await fetch(`${site.url}/?p=${id}`)).text();
  site.php("delete_post_meta_by_key('_thumbnail_id');");
  assert.doesNotMatch(await page(), /image-slider-blank/);
  site.php('set_post_thumbnail($input[0], $input[1]);', [id, photos[0].id]);
  const [first, ...others] = await titles();
  assert.deepEqual([first > 130, others], [true, [first, first]]);
  assert.equal((await page()).match(/image-slider-blank/g).length, 3);
});

/** Runs in the page. Whether a colour, in any notation, is nearer to white than to black. */
function isLight(element) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = getComputedStyle(element).color;
  context.fillRect(0, 0, 1, 1);
  const [, green, , alpha] = context.getImageData(0, 0, 1, 1).data;
  return alpha === 255 && green > 127;
}

it("takes the shortcode's styles, and keeps controls whole and readable on any background", async (test) => {
  const on = (background, inner) =>
    block(
      'group',
      { style: { color: { background } } },
      `<div class="wp-block-group has-background" style="background-color:${background}">${inner}</div>`,
    );
  const dark = gallery({ backgroundColor: 'contrast', ...switched({ wrap: true }) }).replace(
    'is-cropped"',
    'is-cropped has-contrast-background-color has-background"',
  );
  const post = [
    `[image_slider ids="${ids()}" columns="2" arrow-background="accent-1" dot-color="#f6cff4" gap="0" radius="4" height="400" arrows-side="bottom"]`,
    dark,
    on('#101820', slider({}, images())),
    on('#00000010', slider({ autoplay: true, interval: '60s' }, paragraph('Words').repeat(6))),
  ];
  const { page } = await readPost(test, publish(post.join('\n\n')), { width: 390 });
  const [{ picture, gap, corners, arrow, arrowBackground, dots }] = await boxesIn(page);
  assert.deepEqual([picture, gap, corners, arrowBackground, dots], ['165x400', 0, '4px', YELLOW, PINK]);
  assert.ok(arrow.split(' ')[1] > 400, arrow);
  assert.match(await page.$eval('image-slider img', ({ currentSrc }) => currentSrc), /768x511/);
  const each = async (selector, read) =>
    Promise.all((await page.$$(selector)).map((found) => found.evaluate(read)));
  assert.deepEqual(await each('image-slider >>> [part~=pagination]', isLight), [true, true, true, false]);
  assert.deepEqual(await each('image-slider >>> [part~=next]', isLight), [false, true, true, true]);
  assert.deepEqual(
    await each('[autoplay] >>> [part~=pagination]', (strip) => strip.scrollWidth - strip.clientWidth),
    [0],
  );
});

it('styles all sliders at once from the Site Editor, but for what a slider has of its own', async (test) => {
  const columns = '2';
  const id = publish(
    slider({ columns }, images()) +
      gallery(switched({ columns })) +
      slider({ columns, ratio: '1/1', 'arrow-background': '#f6cff4', 'arrows-side': 'inside' }, images()) +
      `\n\n[image_slider ids="${ids()}" columns="2"]`,
  );
  const path = `/wp-admin/site-editor.php?p=/styles&section=${encodeURIComponent('/blocks/image-slider%2Fslider')}`;
  const { visitor, page, paint, fill } = withSidebar(await openEditor(test, 'admin', path));
  await page.locator('::-p-xpath(//button[@aria-expanded][normalize-space() = "Button"])').click();
  await page.locator('.components-popover [role=tab]::-p-text(Background)').click();
  await page
    .locator('.components-popover [role=tabpanel]:not([hidden]) button[aria-label$="Accent 1"]')
    .click();
  await page.keyboard.press('Escape');
  await paint('Link', 'Accent 2');
  await fill(
    '.block-editor-height-control input[type=number], .block-editor-dimension-control input[type=number]',
    '120',
  );
  await fill('.components-border-radius-control input[type=number]', '20');
  await visitor.waitFor(async () => {
    const previews = await Promise.all(page.frames().map((frame) => boxesIn(frame).catch(() => [])));
    return previews
      .flat()
      .some(({ arrowBackground, corners }) => arrowBackground === YELLOW && corners === '20px');
  }, true);
  const saveStyles = (page) =>
    page.evaluate(() => {
      const { select, dispatch } = globalThis.wp.data;
      const styles = select('core').__experimentalGetCurrentGlobalStylesId();
      return dispatch('core').saveEditedEntityRecord('root', 'globalStyles', styles);
    });
  await saveStyles(page);

  const editor = withSidebar(await openEditor(test, 'admin', `/wp-admin/post.php?action=edit&post=${id}`));
  await editor.select('[data-type="image-slider/slider"]');
  await editor.tab('Styles');
  await editor.choose('Place of the arrows on all sliders', 'outside');
  await editor.page.locator('.editor-post-publish-button__button').click();
  await editor.page.locator('.editor-entities-saved-states__save-button').click();
  await editor.page.waitForSelector('.components-snackbar');

  const boxes = await boxesIn((await readPost(test, id)).page);
  const all = ['271x120', '20px', YELLOW, PINK];
  assert.deepEqual(
    boxes.map(({ picture, corners, arrowBackground, dots }) => [picture, corners, arrowBackground, dots]),
    [all, all, ['315x315', '20px', PINK, PINK], all],
  );
  // An author cannot change the site's styles, and sees them all the same.
  const author = await editPost(test, id);
  await author.visitor.waitFor(
    async () => {
      await author.canvas.evaluate(() =>
        document.querySelector('image-slider:not(:state(drawn))')?.scrollIntoView(),
      );
      return boxesIn(author.canvas);
    },
    boxes.slice(0, 3),
  );
});
