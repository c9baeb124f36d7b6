import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import type { Page } from 'puppeteer-core';
import { JOBS } from '../../demo/jobs/index.js';
import { subjectOf } from '../../demo/jobs/tree.js';
import { picturesShow, startBrowser, visit } from './support/browser.js';
import { addCdnFiles, ROOT, serveBuiltShowcase, serveShowcase } from './support/servers.js';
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
    assert.deepEqual(missing, ['--slider-columns', '--slider-offset']);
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
    for (const [at, job] of JOBS.entries()) {
      await (await page.$$('[name=Preset]'))[at].click();
      const { tag, attributes } = subjectOf(job);
      const preview = await previewOf(page);
      // Its code comes only when a picture is reached for.
      if (tag === 'slider-lightbox') await preview.locator('slider-lightbox img').hover();
      const slider = (await preview.waitForSelector(`${tag}:defined`))!;
      assert.equal(await slider.evaluate(({ ariaLabel }) => ariaLabel), attributes['aria-label'] ?? null);
      if (tag === 'image-slider' && !('hidden' in attributes)) {
        await slider.frame.waitForFunction(({ visibleSlides }) => visibleSlides.length, {}, slider);
        await picturesShow(slider);
      }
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
    await page.click('[name=no-swipe]');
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

test('`<slider-lightbox>` gets its own settings, and not those of a slider', () =>
  open('?preset=article&columns=3', async (page) => {
    assert.equal(await page.$('[name=columns]'), null);
    await fill(page, 'selector', '.aside img');
    await (await previewOf(page)).waitForSelector('slider-lightbox[selector=".aside img"]:not([columns])');
    await page.waitForNetworkIdle();
  }));

test('a transformation gives the same picture in the preview and in the copy', async (context) => {
  const development = await serveShowcase();
  context.after(development.close);
  await allowClipboard(browser, development);
  const addressIn = async (frame) => {
    const image = await frame.waitForSelector('slider-slide >>> [part=image][src*=e_sepia]', {
      visible: true,
    });
    await frame.waitForFunction(({ naturalWidth }) => naturalWidth, {}, image);
    return image.evaluate(({ src }) => src.replace(/,[wh]_\d+/g, ''));
  };
  await visit(browser, `${development.url}/playground.html?preset=product`, async (page) => {
    await sliderIn(page);
    await page.click('summary::-p-text(Images from a server)');
    await page.$eval('[name=transformation]', (field) => field.focus());
    await page.keyboard.sendCharacter('e_sepia');
    const previewed = await addressIn(await previewOf(page));
    const markup = await copy(page);
    assert.match(markup, /Supply an image server/);
    addCdnFiles(development);
    development.files.set('/pasted.html', `<!doctype html>${markup}`);
    await page.goto(`${development.url}/pasted.html`);
    assert.equal(await addressIn(page), previewed);
  });
  await allowClipboard(browser, site);
});

test('the built site says that it cannot preview a transformation', () =>
  open('?preset=product&transformation=e_sepia', async (page) => {
    await page.waitForSelector('.warning::-p-text(has no image server)');
    await page.waitForNetworkIdle();
  }));

for (const preset of ['hero', 'fullscreen', 'effects']) {
  test(`the preset ${preset} grows to hold its slides as a grid`, () =>
    open(`?preset=${preset}&layout=grid`, async (page) => {
      const slider = await sliderIn(page);
      const overhang = await slider.evaluate(async (slider) => {
        await slider.updateComplete;
        const [first, last] = [slider.slides[0], slider.slides.at(-1)].map((each) =>
          each.getBoundingClientRect(),
        );
        return last.top >= first.bottom ? last.bottom - slider.getBoundingClientRect().bottom : NaN;
      });
      assert.ok(overhang < 1, `${overhang}`);
      await page.waitForNetworkIdle();
    }));
}

test('Back returns to the settings from before another preset, or a reset', () =>
  open('?preset=cards', async (page) => {
    const codeHas = (text: string) =>
      page.waitForFunction(
        (text) => document.querySelector('.result code').textContent.includes(text),
        {},
        text,
      );
    await sliderIn(page);
    await fill(page, 'columns', '2');
    for (const control of ['[value=Ticker]', '::-p-text(Reset)']) {
      await page.click(control);
      await page.evaluate('history.back()');
      await codeHas('columns="2"');
      assert.equal(await page.$eval('[name=Preset]:checked', ({ value }) => value), 'Cards');
      await shows(page, 2);
    }
    await page.evaluate('history.forward()');
    await codeHas('columns="1.3 sm:3 lg:4"');
    await page.waitForNetworkIdle();
  }));

test('a ratio may be written 16:9', () =>
  open('?preset=product&--slider-aspect-ratio=16:9', async (page) => {
    const { width, height } = (await (await (await sliderIn(page)).$('img'))!.boundingBox())!;
    assert.ok(Math.abs(width / height - 16 / 9) < 0.01);
    assert.match(await copy(page), /--slider-aspect-ratio: 16 \/ 9/);
    assert.equal(await page.$eval('.warning', ({ textContent }) => textContent), '');
    await page.waitForNetworkIdle();
  }));

for (const [query, hint] of [
  ['preset=hero&columns=3', 'columns does nothing with any effect but slide.'],
  ['preset=product&speed=30', 'speed does nothing without ticker.'],
  ['preset=product&--slider-accent=tomatoe', 'CSS cannot read "tomatoe" as --slider-accent.'],
  [
    'preset=hero&--slider-aspect-ratio=1',
    '--slider-aspect-ratio does nothing in this preset, whose slides have sizes of their own.',
  ],
  [
    'preset=product&slide-count=3',
    'slide-count shows only children with a data-index, which your app renders on slider-range.',
  ],
  ['preset=article&lang=de', 'lang translates the names that screen readers speak, and not your own text.'],
]) {
  test(`with ${query}, a hint says why nothing changes`, () =>
    open(`?${query}`, async (page) => {
      await (await previewOf(page)).waitForSelector('image-slider:defined, slider-lightbox');
      assert.equal(await page.$eval('.warning', ({ textContent }) => textContent), hint);
      await page.waitForNetworkIdle();
    }));
}

test('on a phone the preview stays in sight, and covers no setting that has focus', () =>
  open('', async (page) => {
    await page.setViewport({ width: 390, height: 700 });
    await sliderIn(page);
    for (const name of ['--slider-thumbnail-size', 'effect']) {
      await page.focus(`[name="${name}"]`);
      const [room, field] = await Promise.all(
        ['.room', ':focus'].map(async (each) => (await page.$(each))!.boundingBox()),
      );
      assert.ok(room!.y >= 0 && room!.height > 200 && room!.y + room!.height <= field!.y && field!.y < 700);
    }
    await page.waitForNetworkIdle();
  }));

test('on a phone the chosen preset is in sight, however late it is in the row', async () => {
  await visit(browser, 'about:blank', async (page) => {
    await page.setViewport({ width: 390, height: 700 });
    await page.goto(`${site.url}playground.html?preset=stories`);
    const chosen = (await page.waitForSelector('.presets label:has(:checked)'))!;
    assert.equal(await chosen.isIntersectingViewport({ threshold: 0.95 }), true);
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
