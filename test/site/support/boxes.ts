// Compares where things lie before the script and after it.
import type { Page } from 'puppeteer-core';

export const WIDTHS = [390, 1100];

/** Runs in the page. Notes where each element lies on the page. */
async function note(width) {
  await Promise.all(
    [...document.images]
      .filter((each) => each.loading !== 'lazy')
      .map((each) => each.decode().catch(() => {})),
  );
  await new Promise(requestAnimationFrame);
  globalThis.boxOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + scrollX, y + scrollY, width, height];
  };
  globalThis.before ??= {};
  globalThis.before[width] = new Map(
    [...document.body.querySelectorAll('*')].map((each) => [each, globalThis.boxOf(each)]),
  );
}

/** Runs in the page. Gives a line for each slider, slide in view, picture in such a slide and last paragraph that has moved. */
async function moved(width) {
  const sliders = [...document.querySelectorAll('image-slider:not([hidden], image-slider *)')];
  await Promise.all(sliders.map((each) => each.updateComplete));
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const lines = [];
  let drift = 0;
  const compare = (element, name) => {
    const was = globalThis.before[width].get(element);
    // A repeat may stand where its original stood.
    const twins = element.parentNode.repeat
      ? [...element.parentNode.children].filter((each) => each.innerHTML === element.innerHTML)
      : [element];
    const [is] = twins
      .map(globalThis.boxOf)
      .sort(([a], [b]) => Math.abs(a - was?.[0]) - Math.abs(b - was?.[0]));
    // What a slider has pushed along is not reported again.
    if (was?.some((value, at) => Math.abs(is[at] - value - (at === 1 ? drift : 0)) > 1.01))
      lines.push(`${width} px, ${name}: ${was.map(Math.round)} became ${is.map(Math.round)}`);
    return was ? is[3] - was[3] : 0;
  };
  for (const slider of sliders) {
    const growth = compare(slider, slider.ariaLabel);
    // Before the first slide, a centred loop shows its last, in room that the scroller has left empty.
    const first = slider.centered && slider.wrap ? slider.visibleSlides.indexOf(slider.slides[0]) : 0;
    for (const slide of slider.visibleSlides.slice(Math.max(first, 0))) {
      for (const each of [slide, ...slide.querySelectorAll('img')])
        compare(each, `${each.localName} in ${slider.ariaLabel}`);
    }
    drift += growth;
  }
  compare(document.querySelector('body > :last-child'), 'what follows');
  return lines;
}

/** For a page with no script yet. Adds the lazy one, and gives what has moved, at each width. */
export async function shiftsOnArrival(page: Page): Promise<string[]> {
  const cdp = await page.createCDPSession();
  // Or tickers and autoplay would move the slides.
  await cdp.send('Animation.setPlaybackRate', { playbackRate: 0 });
  await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<p>What follows</p>'));
  for (const width of WIDTHS) {
    await page.setViewport({ width, height: 800 });
    await page.evaluate(note, width);
  }
  await page.addScriptTag({ url: 'image-slider.lazy.js' });
  if (await page.$('image-slider:not([hidden])')) await page.waitForSelector('image-slider:defined');
  const lines = [];
  for (const width of WIDTHS.toReversed()) {
    await page.setViewport({ width, height: 800 });
    lines.push(...(await page.evaluate(moved, width)));
  }
  await page.setViewport({ width: WIDTHS.at(-1)!, height: 800 });
  await cdp.send('Animation.setPlaybackRate', { playbackRate: 1 });
  return lines;
}
