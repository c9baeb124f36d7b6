import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import axe from 'axe-core';
import type { ElementHandle, Page } from 'puppeteer-core';
import { expectWorkingSliders, startBrowser, visit } from './support/browser.js';
import { addCdnFiles, pageWith, serveShowcase } from './support/servers.js';

const SCREENS = { desktop: { width: 1280, height: 800 }, phone: { width: 390, height: 844, hasTouch: true } };

const site = await serveShowcase();
addCdnFiles(site);
const browser = await startBrowser();
await browser
  .defaultBrowserContext()
  .overridePermissions(site.url, ['clipboard-read', 'clipboard-sanitized-write']);
after(() => Promise.all([browser.close(), site.close()]));

const twoFrames = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Opens the showcase, and lets its script through only after the first paint. */
async function openLate(page: Page): Promise<void> {
  await page.setRequestInterception(true);
  const script = new Promise<() => void>((held) =>
    page.on('request', (request) =>
      request.url().endsWith('/demo/main.ts') ? held(() => request.continue()) : request.continue(),
    ),
  );
  const loaded = page.goto(site.url);
  const release = await script;
  await page.waitForFunction(
    () => performance.getEntriesByType('paint').length && document.querySelector('#status'),
  );
  await page.evaluate(() => {
    globalThis.shift = 0;
    const add = (list) => list.getEntries().forEach(({ value }) => (globalThis.shift += value));
    new PerformanceObserver(add).observe({ type: 'layout-shift', buffered: true });
  });
  const boxes = () =>
    page.$$eval('image-slider', (all) => all.map((one) => [one.offsetTop, one.offsetHeight]));
  const before = await boxes();
  release();
  await loaded;
  await twoFrames(page);
  // Also for the sliders below the fold, whose shifts the browser does not score.
  assert.deepEqual(await boxes(), before);
}

for (const [screen, viewport] of Object.entries(SCREENS)) {
  for (const scheme of ['light', 'dark']) {
    test(`on a ${scheme} ${screen}, it shifts by 0, passes axe, fits and logs nothing`, async () => {
      const problems = await visit(browser, 'about:blank', async (page) => {
        await page.setViewport(viewport);
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
        await openLate(page);
        for (const slider of await page.$$('image-slider')) {
          await slider.scrollIntoView();
          await twoFrames(page);
        }
        await page.waitForNetworkIdle({ idleTime: 0, timeout: 120_000 });
        assert.equal(await page.evaluate('shift'), 0);
        assert.equal(await page.evaluate('document.documentElement.scrollWidth'), viewport.width);
        await page.evaluate(axe.source);
        const violations = await page.evaluate(async () =>
          (await axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`),
        );
        assert.deepEqual(violations, []);
      });
      assert.deepEqual(problems, []);
    });
  }
}

test('each slider works, and the hero comes resized and in a modern format', async () => {
  const problems = await visit(browser, site.url, async (page) => {
    await expectWorkingSliders(page);
    const hero = await page.$eval('slider-slide >>> [part=image]', async (image) => {
      const { src, naturalWidth } = image as HTMLImageElement;
      const { headers } = await fetch(src, { headers: { accept: 'image/avif,image/webp' } });
      return { naturalWidth, type: headers.get('content-type') };
    });
    assert.equal(hero.naturalWidth, 1280);
    assert.match(hero.type!, /avif|webp/);
  });
  assert.deepEqual(problems, []);
});

async function copy(page: Page, section: ElementHandle): Promise<string> {
  const button = (await section.$('.markup button'))!;
  await button.click();
  await page.waitForFunction((button) => button.matches('.done'), {}, button);
  return page.evaluate(() => navigator.clipboard.readText());
}

async function paste(markup: string, check: (page: Page) => unknown = () => {}): Promise<void> {
  site.files.set('/pasted.html', pageWith(markup));
  const problems = await visit(browser, `${site.url}/pasted.html`, async (page) => {
    await expectWorkingSliders(page);
    await check(page);
  });
  assert.deepEqual(problems, []);
}

test('the markup that each button copies works in an empty page', async () => {
  const copied = new Set<string>();
  await visit(browser, site.url, async (page) => {
    for (const section of await page.$$('section')) copied.add(await copy(page, section));
  });
  assert.equal(copied.size, 8);
  for (const markup of copied) await paste(markup);
});

test('the playground changes its slider, and gives markup with only what was chosen', async () => {
  const looks = (page: Page, selector: string) =>
    page.$eval(selector, (slider: HTMLElementTagNameMap['image-slider']) => {
      const [first, second] = slider.visibleSlides.map((slide) => slide.getBoundingClientRect());
      return {
        columns: slider.visibleSlides.length,
        gap: Math.round(second.left - first.right),
        wrap: slider.wrap,
      };
    });
  const chosen = { columns: 3, gap: 18, wrap: true };
  let markup = '';
  await visit(browser, site.url, async (page) => {
    await page.select('[name=columns]', '3');
    await page.select('[name=effect]', 'fade');
    await page.select('[name=effect]', 'slide');
    await page.click('[name=wrap]');
    await page.focus('[name="--slider-gap"]');
    await page.keyboard.press('ArrowRight');
    assert.deepEqual(await looks(page, '.playground image-slider'), chosen);
    markup = await copy(page, (await page.$('.playground'))!);
  });
  assert.equal(
    markup.split('\n')[0],
    '<image-slider aria-label="Playground" image-base="/media" columns="3" wrap style="--slider-gap: 18px;">',
  );
  await paste(markup, async (page) => assert.deepEqual(await looks(page, 'image-slider'), chosen));
});
