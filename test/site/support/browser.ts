import assert from 'node:assert/strict';
import puppeteer, { type Browser, type ElementHandle, type Page } from 'puppeteer-core';
import { chromiumOptions } from '../../runner/chromium.js';

/** Waits until the images in view have loaded, or with `mayFail`, have loaded or failed. */
export const picturesShow = (slider: ElementHandle, { mayFail = false } = {}): Promise<unknown> =>
  slider.frame.waitForFunction(
    (slider, mayFail) =>
      slider.visibleSlides
        ?.flatMap((slide) => [slide, ...slide.querySelectorAll('*')])
        .filter(
          (element) =>
            element.matches('img, slider-slide[src]') && element.closest('image-slider') === slider,
        )
        .map((element) => element.shadowRoot?.querySelector('[part=image]') ?? element)
        .every((image) => image.naturalWidth || (mayFail && image.src && image.complete)),
    {},
    slider,
    mayFail,
  );

/** With the slider's arrow, else with the page's own button, else with a dot, else by key. */
async function askForNext(page: Page, slider: ElementHandle): Promise<void> {
  const id = await slider.evaluate(({ id }) => id);
  const own = `[commandfor="${id}"][command="--next"], slider-button[for="${id}"]:is([action=next], :not([action]))`;
  const pagination = (await page.$(`slider-pagination[for="${id}"]`)) ?? slider;
  const dot = await pagination.$('>>> [part~=dot]:not([part~=dot-current])');
  for (const button of [await slider.$('>>> [part~=next]'), await page.$(own), dot])
    if (await button?.isVisible()) return button!.click();
  await (await slider.$('>>> [part~=viewport]'))!.focus();
  await page.keyboard.press('End');
}

/** Fails unless the lightbox of this element opens on a loaded picture, and Escape closes it. */
export async function expectLightboxOpens(page: Page, host: ElementHandle): Promise<void> {
  await host.evaluate((host) => host.openLightbox());
  const image = await host.waitForSelector('>>> [part~=lightbox-image]', { visible: true });
  await page.waitForFunction(({ naturalWidth }) => naturalWidth, {}, image);
  await page.keyboard.press('Escape');
  await host.waitForSelector('>>> dialog[open]', { hidden: true });
}

/** Fails unless each slider in the page has a size, shows loaded pictures, and moves when its visitor asks. */
export async function expectWorkingSliders(page: Page): Promise<void> {
  const sliders = await page.$$('image-slider');
  const lightboxes = await page.$$('slider-lightbox');
  assert.ok(sliders.length + lightboxes.length, 'The page has no slider.');
  for (const slider of sliders) {
    if (await slider.evaluate(({ hidden }) => hidden)) {
      lightboxes.push(slider);
      continue;
    }
    await slider.scrollIntoView();
    await picturesShow(slider);
    const { width, height } = (await slider.boundingBox())!;
    assert.ok(width > 300 && height > 40, `A slider measures ${width} by ${height} px.`);
    if ((await slider.evaluate(({ pageCount }) => pageCount)) < 2) continue;
    if (await slider.evaluate(({ ticker }) => ticker)) {
      // It waits under the mouse.
      await page.mouse.move(0, 0);
      await page.waitForFunction(({ position }) => position > 0, {}, slider);
      continue;
    }
    const settled = await slider.evaluateHandle((slider) => {
      const [before, state] = [slider.index, { moved: false }];
      slider.addEventListener('slider-settle', ({ detail }) => (state.moved = detail.index !== before));
      return state;
    });
    await askForNext(page, slider);
    await page.waitForFunction(({ moved }) => moved, {}, settled);
    await picturesShow(slider);
  }
  for (const host of lightboxes) await expectLightboxOpens(page, host);
}

/** For a page that shows no slider. Fails unless its first button, link or picture opens a lightbox with a picture. */
export async function expectWorkingLightbox(page: Page, within = 'body'): Promise<void> {
  await page.waitForNetworkIdle({ idleTime: 100 });
  await page.locator(`${within} :is([commandfor], a, img)`).click();
  await page.waitForSelector(`${within} >>> dialog[open] [part=lightbox-image]`, { visible: true });
  await page.waitForNetworkIdle({ idleTime: 0 });
}

/** A Chromium that can reach loopback alone. */
export const startBrowser = async (): Promise<Browser> =>
  puppeteer.launch({ ...(await chromiumOptions()), defaultViewport: { width: 1100, height: 800 } });

/**
 * Opens an address in a new tab for as long as `use` runs. Gives what went wrong there, a line each: console
 * errors and warnings, uncaught errors and failed requests. If `use` throws, they are added to its error.
 */
export async function visit(browser: Browser, url: string, use: (page: Page) => unknown): Promise<string[]> {
  const page = await browser.newPage();
  const problems: string[] = [];
  page.on('console', (message) => {
    if (!['error', 'warn', 'assert'].includes(message.type())) return;
    problems.push(`console.${message.type()}: ${message.text()} (${message.location().url})`);
  });
  page.on('pageerror', (error) => problems.push(`uncaught: ${String(error)}`));
  page.on('requestfailed', (request) => {
    const cause = request.failure()?.errorText;
    // A browser stops fetching a clip once it has enough of it.
    if (request.resourceType() !== 'media' || cause !== 'net::ERR_ABORTED')
      problems.push(`${cause}: ${request.url()}`);
  });
  page.on('response', (response) => {
    if (response.status() >= 400) problems.push(`${response.status()}: ${response.url()}`);
  });
  try {
    // tsx wraps named functions in this helper, also those that are sent to the page.
    await page.evaluateOnNewDocument('globalThis.__name = (target) => target');
    await page.goto(url);
    await use(page);
    // A copy, since closing the tab aborts whatever is under way.
    return [...problems];
  } catch (error) {
    if (problems.length) throw new Error([String(error), ...problems].join('\n'), { cause: error });
    throw error;
  } finally {
    await page.close();
  }
}
