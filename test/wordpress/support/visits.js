// The site in a browser, for an author and for a reader.
import assert from 'node:assert/strict';
import { visit } from '../../package/support/visitor.js';
import { site } from './posts.js';

export async function signIn(test, user, path) {
  const visitor = await visit(
    test,
    `${site.url}/wp-login.php?redirect_to=${encodeURIComponent(site.url + path)}`,
  );
  const { page } = visitor;
  await page.setViewport({ width: 1400, height: 900 });
  // The form empties its password field when it takes focus.
  await page.waitForFunction(() => document.activeElement.matches('#user_login, #user_pass'));
  await page.$$eval(
    '#user_login, #user_pass',
    (fields, user) => fields.forEach((field) => (field.value = user)),
    user,
  );
  await Promise.all([page.waitForNavigation(), page.click('#wp-submit')]);
  return visitor;
}

export async function openEditor(test, user, path) {
  const visitor = await signIn(test, user, path);
  const { page } = visitor;
  const canvas = await (await page.waitForSelector('iframe[name=editor-canvas]')).contentFrame();
  const pagesShown = () => canvas.$$eval('image-slider', (all) => all.map(({ pageCount }) => pageCount));
  return { visitor, page, canvas, pagesShown, press: (name) => page.locator(`::-p-aria(${name})`).click() };
}

/** Runs in the page. */
const boxes = () =>
  [...document.querySelectorAll('image-slider, image-slider img')]
    .slice(0, 2)
    .flatMap((each) =>
      ['left', 'top', 'width', 'height'].map((side) => Math.round(each.getBoundingClientRect()[side])),
    );

/** Checks that a post's slider has its slides, lies where it lay with no script, and moves. */
export async function expectSlider(test, id, slideCount) {
  const url = `${site.url}/?p=${id}`;
  const plain = await (await visit(test, url, { scripts: false })).page.evaluate(boxes);
  const visitor = await visit(test, url);
  const of = (read) => visitor.page.$eval('image-slider', read);
  await visitor.waitFor(
    () => of((slider) => !slider.matches(':state(waiting)') && slider.slides?.length),
    slideCount,
  );
  assert.deepEqual(await visitor.page.evaluate(boxes), plain);
  assert.equal(await visitor.page.evaluate(() => document.documentElement.scrollWidth > innerWidth), false);
  const next = () => document.querySelector('image-slider').shadowRoot.querySelector('[part=next]');
  await (await visitor.page.evaluateHandle(next)).click();
  assert.ok(await of(({ index }) => index));
  assert.deepEqual(visitor.complaints, []);
  return { of, visitor };
}
