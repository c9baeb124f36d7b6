// The site in a browser, for an author and for a reader.
import assert from 'node:assert/strict';
import { visit } from '../../package/support/visitor.js';
import { site } from './posts.js';

/** The browser keeps its cookies from test to test. */
let signedIn;

export async function signIn(test, user, path) {
  const visitor = await visit(test, 'about:blank');
  const { page } = visitor;
  await page.setViewport({ width: 1400, height: 900 });
  if (user === signedIn) {
    await page.goto(site.url + path);
    return visitor;
  }
  await page.goto(`${site.url}/wp-login.php?redirect_to=${encodeURIComponent(site.url + path)}`);
  // The form empties its password field when it takes focus.
  await page.waitForFunction(() => document.activeElement.matches('#user_login, #user_pass'));
  await page.$$eval(
    '#user_login, #user_pass',
    (fields, user) => fields.forEach((field) => (field.value = user)),
    user,
  );
  await Promise.all([page.waitForNavigation(), page.click('#wp-submit')]);
  signedIn = user;
  return visitor;
}

export const openEditor = async (test, user, path) => editorIn(await signIn(test, user, path));

export async function reloadEditor({ visitor, page }) {
  await page.reload();
  return editorIn(visitor);
}

async function editorIn(visitor) {
  const { page } = visitor;
  const canvas = await (await page.waitForSelector('iframe[name=editor-canvas]')).contentFrame();
  await canvas.waitForSelector('.is-root-container');
  return {
    visitor,
    page,
    canvas,
    pagesShown: () => canvas.$$eval('image-slider', (all) => all.map(({ pageCount }) => pageCount)),
    press: (name) => page.locator(`::-p-aria(${name})`).click(),
    /** The control in the sidebar that has this label. */
    field: (label) => page.waitForSelector(`::-p-xpath(//*[@id = //label[. = "${label}"]/@for])`),
    /** Selects a block of the canvas, as List View does. */
    async select(block) {
      const found = typeof block === 'string' ? await canvas.waitForSelector(block) : block;
      const id = await found.evaluate(({ dataset }) => dataset.block);
      await page.evaluate((id) => globalThis.wp.data.dispatch('core/block-editor').selectBlock(id), id);
      await canvas.waitForSelector(`[data-block="${id}"].is-selected`);
    },
    /** The stored settings of the post's first block. */
    settings: () =>
      page.evaluate(
        () => globalThis.wp.data.select('core/block-editor').getBlocks()[0].attributes.imageSlider,
      ),
    async save() {
      await page.locator('.editor-post-publish-button:not([aria-disabled=true])').click();
      await page.waitForSelector('.components-snackbar::-p-text(Post updated)');
    },
  };
}

export const editPost = (test, id) => openEditor(test, 'author', `/wp-admin/post.php?action=edit&post=${id}`);

/** Runs in the page. */
const boxes = () =>
  [...document.querySelectorAll('image-slider, image-slider img')]
    .slice(0, 2)
    .flatMap((each) =>
      ['left', 'top', 'width', 'height'].map((side) => Math.round(each.getBoundingClientRect()[side])),
    );

/** A page's script draws a slider only once that is near the window, which is later than `load`. */
export async function untilDrawn(page) {
  for (const slider of await page.$$('image-slider:not(image-slider *)')) {
    await slider.evaluate((each) => each.scrollIntoView({ block: 'nearest', behavior: 'instant' }));
    await page.waitForFunction((each) => each.matches(':state(drawn)'), {}, slider);
  }
  await page.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));
}

/** Checks that a post's slider has its slides, lies where it lay with no script, and moves. */
export async function expectSlider(test, id, slideCount) {
  const url = `${site.url}/?p=${id}`;
  const plain = await (await visit(test, url, { scripts: false })).page.evaluate(boxes);
  const visitor = await visit(test, url);
  const of = (read) => visitor.page.$eval('image-slider', read);
  await untilDrawn(visitor.page);
  await visitor.waitFor(() => of(({ slides }) => slides.length), slideCount);
  assert.deepEqual(await visitor.page.evaluate(boxes), plain);
  assert.equal(await visitor.page.evaluate(() => document.documentElement.scrollWidth > innerWidth), false);
  const next = () => document.querySelector('image-slider').shadowRoot.querySelector('[part=next]');
  await (await visitor.page.waitForFunction(next)).click();
  await visitor.waitFor(() => of(({ index }) => index > 0), true);
  assert.deepEqual(visitor.complaints, []);
  return { of, visitor };
}

/** Opens a post in a window of some width, with the cache off, and waits for its sliders. */
export async function readPost(test, id, { width = 1400, height = 900, search = '', scripts = true } = {}) {
  const visitor = await visit(test, 'about:blank', { scripts });
  const { page } = visitor;
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.setCacheEnabled(false);
  await page.setViewport({ width, height });
  await page.goto(`${site.url}/?p=${id}${search}`);
  if (scripts) {
    // An optimiser may hold the scripts back until the reader does something.
    if (search.includes('delay')) await page.mouse.move(5, 5);
    await untilDrawn(page);
  }
  return {
    visitor,
    page,
    requests,
    sizeOf: (selector) => page.$eval(selector, (each) => `${each.offsetWidth}x${each.offsetHeight}`),
  };
}

/** Runs in the page. The file that the open lightbox has in the middle of the window. */
export function enlargedFile() {
  const found = document.elementFromPoint(innerWidth / 2, innerHeight / 2);
  const roots = [found.shadowRoot].filter(Boolean);
  for (const root of roots)
    roots.push(...[...root.querySelectorAll('*')].flatMap((each) => each.shadowRoot ?? []));
  const isInMiddle = (image) => {
    const { left, right } = image.getBoundingClientRect();
    return left < innerWidth / 2 && right > innerWidth / 2 && right - left > innerWidth / 4;
  };
  const images = roots.flatMap((root) => [...root.querySelectorAll('dialog[open] img')]).filter(isInMiddle);
  return images.at(-1)?.currentSrc.split('/').at(-1);
}
