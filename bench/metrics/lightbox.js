// What a gallery with a lightbox downloads, and what opening and zooming cost.
import { setTimeout as sleep } from 'node:timers/promises';
import { bytesServed } from './loading.js';

const STEPS = 40;

async function open(tab) {
  await tab.load();
  await tab.run(
    () => void (window.openLightbox ?? (() => document.querySelector('image-slider').openLightbox()))(),
  );
  await tab.page.waitForSelector('dialog[open], .pswp--open');
  await sleep(800);
}

export async function lightboxSize(tab) {
  await open(tab);
  return bytesServed(tab);
}

/** A visitor clicks one of an article's pictures, so all that the lightbox needs has been fetched. */
export async function articleSize(tab) {
  await tab.load();
  await tab.page.click('.box a');
  await tab.page.waitForSelector('dialog[open], .pswp--open');
  await sleep(800);
  return bytesServed(tab);
}

/** An article whose linked pictures all share one figure, which code and selectors may search once for each. */
export function oneFigureOf(length) {
  const picture = (_, at) =>
    `<a href="/img/0/${at}.jpg"><img loading="lazy" src="/img/0/${at}.jpg" width="960" height="540" alt=""></a>`;
  return {
    markup: `<slider-lightbox><figure>${Array.from({ length }, picture).join('')}</figure></slider-lightbox>`,
  };
}

/** From a click on the first picture until all is at rest, with the code loaded. The first opening also compiles it. */
export async function opening(tab) {
  await tab.load();
  const { x, y } = await tab.run(() => document.querySelector('.box img').getBoundingClientRect().toJSON());
  await tab.page.mouse.move(x + 20, y + 20);
  await sleep(1500);
  const isOpen = () =>
    !!(
      document.querySelector('.pswp--open') ??
      document.querySelector('.box > *').shadowRoot?.querySelector('dialog')
    );
  async function costOf(action, wanted) {
    const { mainMs } = await tab.cost(async () => {
      await action();
      await sleep(1000);
      await tab.run(() => window.twoFrames());
    });
    if ((await tab.run(isOpen)) !== wanted)
      throw new Error(`the lightbox is ${wanted ? 'not' : 'still'} open`);
    return mainMs;
  }
  const click = () => tab.page.mouse.click(x + 20, y + 20);
  const press = (key) => () => tab.page.keyboard.press(key);
  return {
    'open ms': await costOf(click, true),
    'close ms': await costOf(press('Escape'), false),
    'again ms': await costOf(click, true),
    'move ms': await costOf(press('ArrowRight'), true),
  };
}

/** Runs in the page. */
const shownWidth = () =>
  document.querySelector('image-slider').shadowRoot.querySelector('.zoomed img')?.getBoundingClientRect()
    .width;

export async function zoom(tab) {
  await open(tab);
  const touch = (type, ...xs) =>
    tab.cdp.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x, y: 300, id })) });
  async function stroke(fingersAt) {
    await touch('touchStart', ...fingersAt(0));
    const cost = await tab.cost(async () => {
      for (let step = 1; step <= STEPS; step++) await touch('touchMove', ...fingersAt(step));
    });
    await touch('touchEnd');
    return cost;
  }
  const pinch = await stroke((step) => [150 - step * 2, 240 + step * 2]);
  if (!((await tab.run(shownWidth)) > 780)) throw new Error('the pinch did not zoom');
  const pan = await stroke((step) => [300 - step * 4]);
  return {
    layouts: pinch.layouts + pan.layouts,
    'ms/pinch move': pinch.mainMs / STEPS,
    'ms/pan move': pan.mainMs / STEPS,
  };
}
