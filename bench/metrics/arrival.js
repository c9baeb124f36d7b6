// What a visitor waits for on a slow network, and what a late script costs.
import { setTimeout as sleep } from 'node:timers/promises';

/** Lighthouse's slow 4G. */
const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
/** Longer than the stylesheet waits for a script. */
const LATE_MS = 2000;
const PUT_OFF_MS = 1500;

/** By the wall clock. Headless Chromium has no entry for the largest paint, so the picture's response stands for it. */
export async function visit(tab) {
  await tab.cdp.send('Network.enable');
  await tab.cdp.send('Network.emulateNetworkConditions', SLOW_4G);
  await tab.load();
  const usable = await tab.run(() => performance.now());
  await sleep(PUT_OFF_MS);
  const picture = await tab.run(() => performance.getEntriesByName(`${origin}/img/0/0.jpg`)[0].responseEnd);
  await tab.expectSlide(0);
  return { 'picture ms': picture, 'usable ms': usable };
}

/** All the work of a page, whose scripts may be held back. */
export async function lateStart(tab) {
  const cost = await tab.cost(async () => {
    await tab.load();
    await sleep(LATE_MS);
    tab.releaseScript?.();
    await tab.run(() => window.ready);
    await sleep(PUT_OFF_MS);
  });
  await tab.expectSlide(0);
  return {
    'main ms': cost.mainMs,
    'style ms': cost.styleMs,
    'layout ms': cost.layoutMs,
    layouts: cost.layouts,
  };
}
