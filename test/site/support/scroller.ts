import assert from 'node:assert/strict';
import type { Page } from 'puppeteer-core';
import { image, times } from './pictures.js';

/** Sliders of four pictures each, which have to work wherever the slider itself cannot run. */
export const FALLBACK_SLIDERS = {
  images: `<image-slider>${times(4, image)}</image-slider>`,
  sources: `<image-slider>${times(4, (at) => `<slider-slide src="${at}.jpg" alt="Photo ${at}"><p slot="caption">Caption</p></slider-slide>`)}</image-slider>`,
  'a list, with add-ons': `<image-slider slide-selector="li" lightbox><ul>${times(4, (at) => `<li>${image(at)}</li>`)}</ul></image-slider>`,
};

/** The name of the loaded picture that is painted in the middle of the slider, if it fills the width. */
function pictureInView() {
  const { left, top, width } = document.querySelector('image-slider').getBoundingClientRect();
  const hit = document.elementFromPoint(left + width / 2, top + 100);
  const picture = hit.shadowRoot?.querySelector('img[part=image]') ?? hit;
  const box = picture.getBoundingClientRect();
  const fills = Math.abs(box.left - left) < 2 && Math.abs(box.width - width) < 2 && box.height > 300;
  return fills && picture.naturalWidth && picture.alt;
}

/** Asks in the page's own world, which every browser's driver can do. */
export async function until(page: Page, condition: string): Promise<void> {
  const deadline = Date.now() + 20_000;
  while (!(await page.evaluate(`new Promise(requestAnimationFrame).then(() => !!(${condition}))`)))
    assert.ok(Date.now() < deadline, `It never came true that ${condition}`);
}

export const pictureShows = (page: Page, at: number): Promise<unknown> =>
  until(page, `(${pictureInView})() === 'Photo ${at}'`);

/** Waits until the scroller has stood still for some frames, and gives the number of the slide in view. */
async function restingSlide() {
  const slider = document.querySelector('image-slider');
  for (let still = 0; still < 15;) {
    const before = slider.scrollLeft;
    await new Promise(requestAnimationFrame);
    still = slider.scrollLeft === before ? still + 1 : 0;
  }
  return Math.round(slider.scrollLeft / slider.clientWidth);
}

/** Fails unless a wheel brings each of the four pictures into view. */
export async function expectScroller(page: Page): Promise<void> {
  const { height, width } = (await (await page.$('image-slider'))!.boundingBox())!;
  assert.ok(height > 300 && height < 800, `The slider is ${height} px high.`);
  await pictureShows(page, 0);
  await page.mouse.move(400, 200);
  const seen = new Set([0]);
  // A browser may drop a turn of the wheel.
  for (let turn = 0; turn < 12 && seen.size < 4; turn++) {
    await page.mouse.wheel({ deltaX: width });
    const at = await page.evaluate(restingSlide);
    await pictureShows(page, at);
    seen.add(at);
  }
  assert.equal(seen.size, 4);
}
