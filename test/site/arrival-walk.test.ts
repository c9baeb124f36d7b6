// A seeded walk: files come at any moment while a visitor swipes, presses and tabs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { asPhone, frames, hold, LAZY, problemsOn, swipe } from './support/arrival.js';
import { image, times } from './support/pictures.js';

const KINDS = [
  { pieces: [], attributes: '', slide: image },
  { pieces: ['thumbnails'], attributes: 'pagination="thumbnails"', slide: image },
  {
    pieces: ['slide', 'flat-effects'],
    attributes: 'effect="fade"',
    slide: (at) => `<slider-slide>${image(at)}</slider-slide>`,
  },
];
const SEEDS = process.env.SEED ? [Number(process.env.SEED)] : [1, 2, 3, 4, 5, 6];

/** Runs in the page. Waits until nothing has moved for a while, and gives the picture in view. */
async function atRest() {
  const where = () => [...document.images].map((each) => each.getBoundingClientRect().left).join();
  for (let still = 0; still < 12;) {
    const before = where();
    await new Promise(requestAnimationFrame);
    const isFading = document.querySelector('image-slider').shadowRoot?.getAnimations().length;
    still = where() === before && !isFading ? still + 1 : 0;
  }
  const { left, top, width } = document.querySelector('image-slider').getBoundingClientRect();
  return document.elementFromPoint(left + width / 2, top + 40).alt;
}

const ACTS = {
  forward: (tab, meanwhile) => swipe(tab, 1, meanwhile),
  back: (tab, meanwhile) => swipe(tab, -1, meanwhile),
  async press(tab, _, everything) {
    await tab.tap('slider-button');
    await everything();
  },
  async keys(tab, meanwhile) {
    await tab.focus('a');
    await tab.keyboard.press('Tab');
    await meanwhile();
    await tab.keyboard.press('ArrowRight');
  },
};

/** Gives what the visitor sees after each act, and the state at the end. */
async function walk(seed: number, isEarly: boolean) {
  const numbers = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 200 });
  const next = () => numbers.pop() / 1000;
  const pick = (list) => list[Math.floor(next() * list.length)];
  const { pieces, attributes, slide } = KINDS[seed % KINDS.length];
  const acts = ['forward', ...Array.from({ length: 3 }, () => pick(Object.keys(ACTS)))];
  const slowness = pick([1, 2, 4]);
  const files = ['core', 'button', ...pieces].map((name) => [next(), `image-slider.${name}.js`]);
  const due = files.sort(([a], [b]) => a - b).map(([, name]) => hold(name));
  const isStyleLate = next() < 0.5;
  const html = `<!doctype html><html lang="en"><title>Walk</title><link rel="icon" href="data:,">
    <a href="#start">Start</a><image-slider id="photos" aria-label="Photos" ${attributes}>${times(6, slide)}</image-slider>
    <slider-button for="photos">Next</slider-button>`;
  const seen = [];
  const use = async (tab) => {
    let hasScript = false;
    const bringScript = async () => {
      if (!hasScript) await tab.addScriptTag({ url: LAZY });
      hasScript = true;
    };
    const bringSome = async () => {
      if (next() < 0.7) await bringScript();
      while (due.length && next() < 0.6) due.shift()();
      await frames(tab, 6);
    };
    const bringAll = async () => {
      await bringScript();
      for (const release of due.splice(0)) release();
      await tab.waitForFunction(
        () => document.querySelectorAll(':is(image-slider, slider-button):state(drawn)')[1],
      );
      await frames(tab, 6);
    };
    if (isStyleLate && !isEarly) await bringSome();
    await tab.addStyleTag({ url: 'image-slider.css' });
    await tab.waitForFunction(() => document.images[0].complete);
    if (isEarly) await bringAll();
    else await tab.emulateCPUThrottling(slowness);
    for (const act of acts) {
      // With no script at all, a button has nothing to hear it.
      if (act === 'press') await bringScript();
      await ACTS[act](tab, bringSome, bringAll);
      seen.push(`${act}: ${await tab.evaluate(atRest)}`);
    }
    await bringAll();
    seen.push(await tab.$eval('image-slider', (each) => [each.index, each.matches(':focus-within')]));
  };
  const problems = await problemsOn(html, use, { prepare: asPhone }).finally(() =>
    due.forEach((release) => release()),
  );
  return { seen, problems };
}

for (const seed of SEEDS) {
  test(`ends as a page whose script came first, with SEED=${seed}`, async () => {
    const { seen } = await walk(seed, true);
    assert.equal(seen[0], 'forward: Photo 1');
    assert.deepEqual(await walk(seed, false), { seen, problems: [] });
  });
}
