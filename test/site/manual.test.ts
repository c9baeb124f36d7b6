import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import type { ElementHandle, Page } from 'puppeteer-core';
import { readRecipes } from '../../demo/jobs/source.js';
import { expectWorkingSliders, picturesShow, startBrowser, visit } from './support/browser.js';
import { ROOT, serveBuiltShowcase, serveShowcase } from './support/servers.js';
import { allowClipboard, copyWith, SCREENS, violationsIn } from './support/showcase.js';

const [site, browser] = await Promise.all([serveBuiltShowcase(), startBrowser()]);
await allowClipboard(browser, site);
after(() => Promise.all([browser.close(), site.close()]));

const PAGES = [
  ...['index', 'changelog', 'credits'],
  ...readdirSync(join(ROOT, 'docs')).flatMap((file) => /(.*)\.md$/.exec(file)?.[1] ?? []),
].map((name) => `${name}.html`);

/** Leaving a page aborts what its examples were loading. */
async function open(address: string, use: (page: Page) => unknown) {
  const problems = await visit(browser, `${site.url}manual/${address}`, use);
  assert.deepEqual(
    problems.filter((problem) => !problem.includes('ERR_ABORTED')),
    [],
  );
}

async function runningExample(page: Page, element: ElementHandle<HTMLIFrameElement>) {
  await element.scrollIntoView();
  // Asked of the page, since the driver can lose a wait in a lazy frame that has not yet loaded.
  const untilItHas = (selector: string) =>
    page.waitForFunction(
      ({ contentDocument }, wanted) =>
        contentDocument.readyState === 'complete' && contentDocument.querySelector(wanted),
      {},
      element,
      selector,
    );
  await untilItHas('image-slider:is(:defined, [hidden]), slider-lightbox');
  // A lightbox fetches its code at the first key.
  if (await element.evaluate(({ contentDocument }) => !!contentDocument.querySelector('slider-lightbox'))) {
    await element.focus();
    await page.keyboard.press('Shift');
    await untilItHas('slider-lightbox:defined');
  }
  return element.contentFrame();
}

async function exampleUnder(page: Page, heading: string) {
  const element = (await page.$(`#${heading} ~ .example iframe`))!;
  return { element, frame: await runningExample(page, element) };
}

test('each page is in the side index, and every address in it leads to something under the same path', () =>
  open('index.html', async (page) => {
    const listed = await page.$$eval('#side-index a', (all) => all.map((link) => link.getAttribute('href')));
    assert.deepEqual(
      PAGES.filter((name) => !listed.includes(name)),
      [],
    );
    const { count, broken } = await page.evaluate(
      async (names, root) => {
        const documents = new Map();
        const load = async (address) => {
          const response = await fetch(address);
          return response.ok && new DOMParser().parseFromString(await response.text(), 'text/html');
        };
        const documentAt = (address) =>
          documents.get(address) ?? documents.set(address, load(address)).get(address);
        const addresses = (await (await fetch('search.json')).json()).map(
          ({ address }) => new URL(address, location.href),
        );
        for (const name of names) {
          const base = new URL(name, location.href);
          for (const element of (await documentAt(base.href)).querySelectorAll('[href], [src]')) {
            const written = element.getAttribute('href') ?? element.getAttribute('src');
            if (!(element.matches('a') ? /^(https?|mailto):/ : /^data:/).test(written))
              addresses.push(new URL(written, base));
          }
        }
        const broken = [];
        for (const { href, origin, pathname, hash } of addresses) {
          const target = href.startsWith(root) && (await documentAt(origin + pathname));
          if (!target || (hash && !target.getElementById(decodeURIComponent(hash.slice(1)))))
            broken.push(href);
        }
        return { count: addresses.length / names.length, broken };
      },
      PAGES,
      site.url,
    );
    assert.ok(count > 20);
    assert.deepEqual([...new Set(broken)], []);
  }));

for (const name of PAGES) {
  test(`${name} passes axe, fits and runs its examples, on a light desktop and a dark phone`, () =>
    open(name, async (page) => {
      for (const [viewport, scheme] of [
        [SCREENS.phone, 'dark'],
        [SCREENS.desktop, 'light'],
      ]) {
        await page.setViewport({ width: viewport.width, height: viewport.height });
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
        assert.deepEqual(await violationsIn(page), []);
        assert.equal(await page.evaluate('document.documentElement.scrollWidth'), viewport.width);
      }
      for (const element of await page.$$('iframe')) {
        const frame = await runningExample(page, element);
        const slider = await frame.$('image-slider:not([hidden])');
        if (slider) await picturesShow(slider);
        // The frame takes the height of its example, so nothing scrolls in it.
        await frame.waitForFunction(
          () => document.documentElement.scrollHeight <= innerHeight || innerHeight >= 1200,
        );
      }
    }));
}

test('an example gives its code to copy, goes by the width of its frame, and leads to the playground', () =>
  open('recipes.html', async (page) => {
    await page.setViewport(SCREENS.desktop);
    const heading = 'a-shelf-with-your-own-buttons';
    const { frame } = await exampleUnder(page, heading);
    const showsColumns = (count: number) =>
      frame.waitForFunction(
        (count) => document.querySelector('image-slider').visibleSlides.length === count,
        {},
        count,
      );
    await showsColumns(4);
    await page.locator(`#${heading} ~ .example .narrow`).click();
    await showsColumns(2);
    const copied = await copyWith((await page.$(`#${heading} ~ .example .copy`))!);
    assert.equal(copied, readRecipes().find(({ id }) => id === 'shelf')!.html);
    await Promise.all([page.waitForNavigation(), page.click(`#${heading} ~ .example a::-p-text(Customise)`)]);
    assert.equal(await page.$eval('[name=Preset]:checked', ({ value }) => value), 'Shelf');
  }));

test("an example's lightbox fills the window, and gives it back", () =>
  open('lightbox.html', async (page) => {
    const { element, frame } = await exampleUnder(page, 'from-a-button-with-no-picture-on-the-page');
    await frame.locator('[commandfor]').click();
    await frame.waitForSelector('>>> dialog[open]', { visible: true });
    assert.deepEqual(await element.boundingBox(), { x: 0, y: 0, ...page.viewport() });
    await page.keyboard.press('Escape');
    await page.waitForFunction(({ offsetHeight }) => offsetHeight < 200, {}, element);
  }));

test('an example cannot ask another site for anything', async () => {
  await visit(browser, `${site.url}examples/recipes-hero.html`, async (page) => {
    const refused = page.evaluate(
      () =>
        new Promise((done) => {
          document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
            done(effectiveDirective),
          );
          // The same server, by a name that makes it another site.
          new Image().src = location.href.replace('127.0.0.1', 'localhost');
        }),
    );
    assert.equal(await refused, 'img-src');
  });
});

test('the search finds a name, a job and a misspelt word, by keyboard alone', () =>
  open('changelog.html', async (page) => {
    for (const [words, address] of [
      ['max-dots', /max-dots$/],
      ['testimonails', /recipes.html#testimonials$/],
      ['logo ticker', /recipes.html#a-logo-ticker$/],
      ['RTL', /layout.html#right-to-left-rtl$/],
      ['arabic', /layout.html#right-to-left-rtl$/],
    ]) {
      await page.keyboard.down('Control');
      await page.keyboard.press('k');
      await page.keyboard.up('Control');
      await page.keyboard.type(words);
      await page.waitForSelector('.search a');
      if (words === 'max-dots') assert.deepEqual(await violationsIn(page), []);
      await page.keyboard.press('ArrowDown');
      await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
      assert.match(page.url(), address);
      assert.equal(await page.$('.search[open]'), null);
    }
    await page.click('.find');
    await page.keyboard.type('<zzqqzz>(');
    await page.waitForSelector('.search [role=status]::-p-text(No results)');
  }));

test('the search opens after a click in an example, and one Escape closes it', () =>
  open('extending.html', async (page) => {
    const { frame } = await exampleUnder(page, 'add-behaviour-with-a-controller');
    await frame.locator('image-slider >>> [part=next]').click();
    await page.keyboard.down('Control');
    await page.keyboard.press('k');
    await page.keyboard.up('Control');
    await page.waitForSelector('.search[open] input:focus');
    await page.keyboard.type('ticker');
    await page.waitForSelector('.search a');
    await page.keyboard.press('Escape');
    await page.waitForSelector('.search:not([open])');
  }));

test('on a phone the index opens from a button, and closes on the heading that is chosen', () =>
  open('reference.html', async (page) => {
    await page.setViewport({ width: 320, height: 640 });
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 320);
    assert.equal(await (await page.$('#side-index'))!.isVisible(), false);
    await page.click('.menu');
    await page.click('#side-index [href="#slider-button"]');
    await page.waitForSelector('#side-index', { hidden: true });
    await page.waitForSelector('[href="#slider-button"][aria-current]');
    assert.ok(await (await page.$('#slider-button'))!.isIntersectingViewport());
  }));

test('`npm start` serves the manual too', async (context) => {
  const development = await serveShowcase();
  context.after(development.close);
  const problems = await visit(browser, `${development.url}/manual/changelog.html`, async (page) => {
    await page.click('.find');
    await page.keyboard.type('ticker');
    await page.waitForSelector('.search a');
    await page.goto(`${development.url}/examples/recipes-highlights.html`);
    await expectWorkingSliders(page);
  });
  assert.deepEqual(problems, []);
});
