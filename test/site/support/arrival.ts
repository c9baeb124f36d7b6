// A page whose files come when the test lets them.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import type { Page } from 'puppeteer-core';
import { startBrowser, visit } from './browser.js';
import { serveWithPictures } from './pictures.js';
import { pageWith } from './servers.js';

export const [browser, site] = await Promise.all([startBrowser(), serveWithPictures()]);
after(() => Promise.all([browser.close(), site.close()]));

export const LAZY = 'image-slider.lazy.js';
export const GAP = '<div style="height:4000px"></div>';

/** Keeps a file back, and gives the function that lets it go. */
export function hold(name: string): () => void {
  const body = site.files.get(`/${name}`);
  let release;
  site.files.set(`/${name}`, new Promise((resolve) => (release = resolve)));
  return () => {
    site.files.set(`/${name}`, body);
    release(body);
  };
}

/** Gives what has gone wrong on the page. It is opened by a script, so that a held file does not hold the test. */
export function problemsOn(html: string, use: (tab: Page) => unknown, { fragment = '', prepare } = {}) {
  site.files.set('/page.html', html);
  return visit(browser, 'about:blank', async (tab) => {
    await tab.setCacheEnabled(false);
    await prepare?.(tab);
    await tab.goto(`${site.url}/page.html${fragment}`, { waitUntil: 'domcontentloaded' });
    await use(tab);
  });
}

export async function open(markup: string, use: (tab: Page) => unknown, { script = LAZY, ...options } = {}) {
  assert.deepEqual(await problemsOn(pageWith(markup, script), use, options), []);
}

/** The pieces that have come, by name. */
export const fetched = (tab: Page): Promise<string[]> =>
  tab.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .flatMap(({ name }) => /image-slider\.((?!lazy)[\w-]+)\.js/.exec(name)?.[1] ?? [])
      .sort(),
  );

export const isDrawn = (tab: Page): Promise<unknown> => tab.waitForSelector('image-slider:state(drawn)');

export const frames = (tab: Page, count = 2): Promise<void> =>
  tab.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);

/** Swipes over most of the first slider's width, and does `meanwhile` with the finger half-way. */
export async function swipe(tab: Page, direction: number, meanwhile?: () => unknown): Promise<void> {
  const { x, y, width } = await tab.$eval('image-slider', (each) => each.getBoundingClientRect().toJSON());
  const at = (step) => x + width * (0.5 + direction * (0.35 - step * 0.07));
  await tab.touchscreen.touchStart(at(0), y + 40);
  for (let step = 1; step <= 10; step++) {
    await tab.touchscreen.touchMove(at(step), y + 40);
    await frames(tab, 1);
    if (step === 5) await meanwhile?.();
  }
  // At rest before it lifts, so that nothing is flung.
  await frames(tab, 10);
  await tab.touchscreen.touchEnd();
}

export const asPhone = (tab: Page): Promise<void> =>
  tab.setViewport({ width: 420, height: 700, hasTouch: true });
