import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import type { Page } from 'puppeteer-core';
import { JOBS } from '../../demo/jobs/index.js';
import { expectWorkingSliders, startBrowser, visit } from './support/browser.js';
import { addCdnFiles, serveBuiltShowcase, serveShowcase } from './support/servers.js';
import { allowClipboard, copyWith, paste, SCREENS, violationsIn } from './support/showcase.js';

const [built, development, browser] = await Promise.all([
  serveBuiltShowcase(),
  serveShowcase(),
  startBrowser(),
]);
await allowClipboard(browser, built);
after(() => Promise.all([browser.close(), built.close(), development.close()]));

const twoFrames = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Opens the showcase, and lets its script through only after the first paint. */
async function openLate(page: Page): Promise<void> {
  await page.setRequestInterception(true);
  const script = new Promise<() => void>((held) =>
    page.on('request', (request) =>
      /assets\/index-.*\.js$/.test(request.url()) ? held(() => request.continue()) : request.continue(),
    ),
  );
  const loaded = page.goto(built.url);
  const release = await script;
  await page.waitForFunction(
    () => performance.getEntriesByType('paint').length && document.querySelector('#status'),
  );
  await page.evaluate(() => {
    globalThis.shift = 0;
    globalThis.shifted = [];
    const add = (list) =>
      list.getEntries().forEach(({ value, sources }) => {
        globalThis.shift += value;
        globalThis.shifted.push(
          ...sources.map(
            ({ node }) => `${node?.nodeName} in #${node?.parentElement?.closest('section')?.id}`,
          ),
        );
      });
    new PerformanceObserver(add).observe({ type: 'layout-shift', buffered: true });
  });
  const boxes = () =>
    page.$$eval('image-slider', (all) =>
      all.map((one) => one.getBoundingClientRect()).flatMap(({ top, bottom }) => [top, bottom]),
    );
  const before = await boxes();
  release();
  await loaded;
  await twoFrames(page);
  // Also for the sliders below the fold, whose shifts the browser does not score.
  const moves = (await boxes()).map((edge, at) => Math.abs(edge - before[at]));
  assert.ok(Math.max(...moves) < 0.1, `The sliders' edges moved by ${moves}.`);
}

for (const [screen, viewport] of Object.entries(SCREENS)) {
  for (const scheme of ['light', 'dark']) {
    test(`on a ${scheme} ${screen}, it shifts by 0, passes axe, fits and logs nothing`, async () => {
      const problems = await visit(browser, 'about:blank', async (page) => {
        await page.setViewport(viewport);
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
        await openLate(page);
        for (const slider of await page.$$('image-slider:not([hidden])')) {
          await slider.scrollIntoView();
          await twoFrames(page);
        }
        await page.waitForNetworkIdle({ idleTime: 0, timeout: 120_000 });
        assert.equal(await page.evaluate('shift'), 0, `${await page.evaluate('shifted')}`);
        assert.equal(await page.evaluate('document.documentElement.scrollWidth'), viewport.width);
        await page.$$eval('details', (all) => all.forEach((each) => (each.open = true)));
        assert.deepEqual(await violationsIn(page), []);
      });
      assert.deepEqual(problems, []);
    });
  }
}

const ADD_ONS = ['data', 'effects', 'embeds', 'lightbox', 'locales', 'nested', 'rows', 'scroll', 'sync'];

test('from `npm start`, each slider works, and the hero comes resized and in a modern format', async () => {
  const problems = await visit(browser, development.url, async (page) => {
    await expectWorkingSliders(page);
    const hero = await page.$eval('#hero img', async ({ currentSrc }) => {
      const response = await fetch(currentSrc, { headers: { accept: 'image/avif,image/webp' } });
      const { width } = await createImageBitmap(await response.blob());
      return { naturalWidth: width, type: response.headers.get('content-type') };
    });
    assert.equal(hero.naturalWidth, 1280);
    assert.match(hero.type!, /avif|webp/);
  });
  assert.deepEqual(problems, []);
});

test('built, and under a sub-path with no origin, each slider works', async () => {
  assert.deepEqual(await visit(browser, built.url, expectWorkingSliders), []);
});

test('it loads only the add-ons that it uses, and each when its slider is near', async () => {
  await visit(browser, 'about:blank', async (page) => {
    const names = [];
    page.on('request', (request) => names.push(/src\/features\/([\w-]+)\/index/.exec(request.url())?.[1]));
    await page.goto(development.url);
    const loaded = async () => {
      await page.waitForNetworkIdle();
      return ADD_ONS.filter((name) => names.includes(name));
    };
    assert.ok(!(await loaded()).includes('effects'));
    await expectWorkingSliders(page);
    assert.deepEqual(await loaded(), ['data', 'effects', 'embeds', 'lightbox', 'scroll']);
  });
});

test('the cards start where the text does, and run to the edge', async () => {
  await visit(browser, built.url, async (page) => {
    for (const viewport of Object.values(SCREENS)) {
      await page.setViewport({ width: viewport.width, height: viewport.height });
      await twoFrames(page);
      const box = async (selector) => (await (await page.$(`#cards ${selector}`))!.boundingBox())!;
      assert.equal((await box('article')).x, (await box('h2')).x);
      assert.equal((await box('image-slider')).width, viewport.width);
    }
  });
});

test('the markup that each button copies works in an empty page, with the effect that was chosen', async () => {
  const copied: string[] = [];
  await visit(browser, built.url, async (page) => {
    await page.click('[value=cube]');
    assert.equal(
      await page.$eval('#effects image-slider', (slider) => slider.getAttribute('effect')),
      'cube',
    );
    for (const button of await page.$$('.markup button')) copied.push(await copyWith(button));
  });
  assert.equal(new Set(copied).size, JOBS.length);
  assert.match(copied.at(-1)!, /effect="cube"/);
  for (const markup of copied) {
    const [, note = ''] = /<!-- Supply these files([^]*?)-->/.exec(markup) ?? [];
    for (const [, file] of markup.matchAll(/"([\w-]+\.(jpg|webm))"/g)) assert.ok(note.includes(file), file);
    await paste(browser, markup);
  }
});

test('with no JavaScript the photos show, in the showcase and in the markup to copy', async () => {
  const expectPhotos = async (page: Page, scope: string) => {
    assert.equal(await page.$(`${scope} slider-slide[src]`), null);
    const photo = await page.$(`${scope} image-slider:not([hidden]) img`);
    if (!photo) return 0;
    await photo.scrollIntoView();
    await photo.evaluate((image) => image.decode());
    assert.ok(await photo.isIntersectingViewport({ threshold: 0.5 }), scope);
    return 1;
  };
  const problems = await visit(browser, 'about:blank', async (page) => {
    await page.setJavaScriptEnabled(false);
    await page.goto(built.url);
    let shown = 0;
    for (const { id } of JOBS) shown += await expectPhotos(page, `#${id}`);
    assert.ok(shown > 10);
    const markup = await page.$eval('#hero .markup code', ({ textContent }) => textContent);
    addCdnFiles(built, '/sub/path/examples');
    built.files.set('/sub/path/examples/pasted.html', `<!doctype html>${markup}`);
    await page.goto(`${built.url}examples/pasted.html`);
    assert.equal(await expectPhotos(page, 'body'), 1);
  });
  // The browser refuses the scripts, and reports that.
  assert.deepEqual(
    problems.filter((problem) => !problem.endsWith('.js')),
    [],
  );
});
