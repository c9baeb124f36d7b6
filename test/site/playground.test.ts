import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import type { Page } from 'puppeteer-core';
import { JOBS } from '../../demo/jobs/index.js';
import { picturesShow, startBrowser, visit } from './support/browser.js';
import { ROOT, serveBuiltShowcase } from './support/servers.js';
import { allowClipboard, copyWith, paste, SCREENS, violationsIn } from './support/showcase.js';

const [site, browser] = await Promise.all([serveBuiltShowcase(), startBrowser()]);
await allowClipboard(browser, site);
after(() => Promise.all([browser.close(), site.close()]));

const open = async (query: string, use: (page: Page) => unknown) =>
  assert.deepEqual(await visit(browser, `${site.url}playground.html${query}`, use), []);

const previewOf = async (page: Page) => (await page.waitForSelector('iframe'))!.contentFrame();
const sliderIn = async (page: Page) =>
  (await (await previewOf(page)).waitForSelector('image-slider:defined'))!;
const copy = async (page: Page) => copyWith((await page.$('.result button'))!);
const fill = (page: Page, name: string, text: string) => page.locator(`[name="${name}"]`).fill(text);

async function shows(page: Page, count: number) {
  const slider = await sliderIn(page);
  await slider.frame.waitForFunction(
    (slider, count) => slider.visibleSlides.length === count,
    {},
    slider,
    count,
  );
  return slider;
}

test('it has a control for each attribute and custom property, with each choice', () =>
  open('', async (page) => {
    const { modules } = JSON.parse(readFileSync(join(ROOT, 'custom-elements.json'), 'utf8'));
    const { attributes, cssProperties } = modules
      .flatMap(({ declarations }) => declarations)
      .find(({ tagName }) => tagName === 'image-slider');
    const controls = Object.fromEntries(
      await page.$$eval('.settings [name]', (all) =>
        all.map(({ name, options = [] }) => [name, [...options].map(({ value }) => value)]),
      ),
    );
    const missing = [...attributes, ...cssProperties]
      .filter(({ name }) => !controls[name])
      .map(({ name }) => name);
    // The attribute does the same.
    assert.deepEqual(missing, ['--slider-columns']);
    const slider = await sliderIn(page);
    for (const { name, fieldName } of attributes.filter(({ name }) => controls[name].length)) {
      const read = (slider, name, field, values) => {
        const blank = slider.cloneNode();
        blank.removeAttribute(name);
        return [
          blank[field],
          ...values.slice(1).map((value) => (blank.setAttribute(name, value), blank[field])),
        ];
      };
      assert.deepEqual(await slider.evaluate(read, name, fieldName, controls[name]), controls[name]);
    }
  }));

test('each preset shows its slides, with no warning', () =>
  open('', async (page) => {
    for (const [at, { slider: markup }] of JOBS.entries()) {
      await (await page.$$('[name=Preset]'))[at].click();
      const slider = await sliderIn(page);
      assert.equal(await slider.evaluate(({ ariaLabel }) => ariaLabel), markup.attributes['aria-label']);
      await slider.frame.waitForFunction(({ visibleSlides }) => visibleSlides.length, {}, slider);
      await picturesShow(slider);
      await page.waitForNetworkIdle({ idleTime: 100 });
      assert.equal(await page.$eval('.warning', ({ textContent }) => textContent), '');
    }
  }));

test('a change reaches the slider, the code and the address, and defaults stay out', async () => {
  const looks = (slider) => {
    const [first, second] = slider.visibleSlides.map((slide) => slide.getBoundingClientRect());
    return {
      columns: slider.visibleSlides.length,
      gap: Math.round(second.left - first.right),
      wrap: slider.wrap,
    };
  };
  const chosen = { columns: 3, gap: 14, wrap: true };
  let markup = '';
  await open('?preset=grid', async (page) => {
    await page.click('[name=layout]', { count: 3 });
    await page.keyboard.press('Backspace');
    await fill(page, 'columns', '3');
    await page.select('[name=effect]', 'fade');
    await page.select('[name=effect]', 'slide');
    await page.click('[name=wrap]');
    await page.click('[name=lightbox]');
    await page.focus('[name="--slider-gap"]');
    await page.keyboard.press('ArrowRight');
    assert.deepEqual(await (await shows(page, 3)).evaluate(looks), chosen);
    markup = await copy(page);
    await page.waitForFunction(() => location.search.includes('gap'));
    await page.waitForNetworkIdle();
    await page.reload();
    assert.deepEqual(await (await shows(page, 3)).evaluate(looks), chosen);
    assert.equal(await copy(page), markup);
    await page.click('::-p-text(Reset)');
    assert.match(
      await page.$eval('.result code', ({ textContent }) => textContent),
      /layout="slider md:grid"/,
    );
  });
  assert.match(markup, /<image-slider\s+aria-label="A year outside"\s+columns="3"\s+wrap\s+style=/);
  await paste(browser, markup, async (page) =>
    assert.deepEqual(await page.$eval('image-slider', looks), chosen),
  );
});

test('breakpoints go by the width that was chosen, also one wider than the window', () =>
  open('?preset=cards&width=390', async (page) => {
    await shows(page, 1);
    await page.click('[value=Desktop]');
    await shows(page, 4);
    assert.equal(await (await previewOf(page)).evaluate('innerWidth'), 1280);
    await page.waitForNetworkIdle();
  }));

test('the whole of a tall slider is in sight on a laptop', () =>
  open('?preset=product', async (page) => {
    await page.setViewport({ width: 1366, height: 650 });
    await picturesShow(await sliderIn(page));
    await page.waitForFunction(() => {
      const [frame, room] = ['iframe', '.room'].map((selector) => document.querySelector(selector));
      const { scrollHeight, clientHeight } = frame.contentDocument.documentElement;
      const overhang = frame.getBoundingClientRect().bottom - room.getBoundingClientRect().bottom;
      return scrollHeight <= clientHeight && overhang <= 0;
    });
    await page.waitForNetworkIdle();
  }));

test('a value that the slider cannot read is explained on the page, for as long as it stands', () =>
  open('', async (page) => {
    const warns = () => page.waitForSelector('.warning::-p-text(cannot read interval="soon")');
    await sliderIn(page);
    await fill(page, 'interval', 'soon');
    await warns();
    await page.click('[name=rewind]');
    await warns();
    await fill(page, 'interval', '3s');
    await page.waitForSelector('.warning:empty');
    await fill(page, 'interval', 'soon');
    await warns();
    await page.waitForNetworkIdle();
  }));

test('braces in a label stay text for Angular', () =>
  open(`?${new URLSearchParams({ code: 'Angular', 'aria-label': "It's {{ x }}" })}`, async (page) => {
    await sliderIn(page);
    assert.ok((await copy(page)).includes(String.raw`[attr.aria-label]="'It\\'s {{ x }}'"`));
    await page.waitForNetworkIdle();
  }));

test('text from the address stays text, and nonsense in it is passed over', () => {
  const text = '"><img src=x onerror=alert(1)>';
  const query = {
    preset: 'none',
    width: '-1',
    code: 'toString',
    effect: 'x',
    onclick: 'x',
    'aria-label': text,
    '--slider-accent': 'red; position: fixed',
  };
  return open(`?${new URLSearchParams(query)}`, async (page) => {
    const seen = await (
      await sliderIn(page)
    ).evaluate(({ ariaLabel, effect, onclick, style }) => [ariaLabel, effect, onclick, style.position]);
    assert.deepEqual(seen, [text, 'slide', null, '']);
    assert.match(await copy(page), /aria-label="&quot;>&lt;img src=x/);
    assert.equal(await page.$('img'), null);
  });
});

for (const [screen, viewport] of Object.entries(SCREENS)) {
  for (const scheme of ['light', 'dark']) {
    test(`on a ${scheme} ${screen}, it passes axe and fits`, async () => {
      const problems = await visit(browser, 'about:blank', async (page) => {
        await page.setViewport(viewport);
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
        await page.goto(`${site.url}playground.html`);
        await picturesShow(await sliderIn(page));
        await page.$$eval('details', (all) => all.forEach((each) => (each.open = true)));
        assert.deepEqual(await violationsIn(page), []);
        assert.equal(await page.evaluate('document.documentElement.scrollWidth'), viewport.width);
      });
      assert.deepEqual(problems, []);
    });
  }
}
