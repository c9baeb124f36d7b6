// What it costs to glide without end, and to coast after a fling.
import { setTimeout as sleep } from 'node:timers/promises';

const TICKER_MS = 4000;
/** Longer than either subject coasts. */
const COAST_MS = 3000;

/** Standing still is cheap, so a sample counts only if a slide has moved far enough. */
async function costOfMoving(tab, leastPx, work) {
  const left = () =>
    tab.run(
      () => document.querySelector('[data-n="2"]:not(.splide__slide--clone *)').getBoundingClientRect().left,
    );
  const before = await left();
  const { mainMs, layouts, restyles } = await tab.cost(work);
  const moved = Math.abs(before - (await left()));
  if (moved < leastPx) throw new Error(`the slides moved only ${Math.round(moved)} px`);
  return { 'main ms': mainMs, layouts, restyles };
}

export async function ticker(tab) {
  await tab.load();
  await sleep(1000);
  return costOfMoving(tab, 200, () => sleep(TICKER_MS));
}

/** 200 px in five frames, and then the coast. */
export async function fling(tab) {
  const mouse = (type, x, details) =>
    tab.cdp.send('Input.dispatchMouseEvent', { type, x, y: 100, button: 'left', buttons: 1, ...details });
  await tab.load();
  await sleep(500);
  return costOfMoving(tab, 300, async () => {
    await mouse('mousePressed', 900, { clickCount: 1 });
    for (let x = 860; x >= 700; x -= 40) await mouse('mouseMoved', x);
    await mouse('mouseReleased', 700, { buttons: 0, clickCount: 1 });
    await sleep(COAST_MS);
  });
}
