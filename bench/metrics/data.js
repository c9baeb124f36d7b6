// Slides made from an array.
import { setTimeout as sleep } from 'node:timers/promises';
import { move } from './motion.js';

/** Runs in the page. */
function makeItems(count) {
  window.items = Array.from({ length: count }, (_, n) => ({ src: `/img/0/${n}.jpg`, n }));
  window.imageOf = ({ src, n }) => {
    const image = Object.assign(new Image(960, 540), { src, alt: `Photo ${n + 1}` });
    image.dataset.n = n;
    return image;
  };
}

/** Loads the page and makes the array, and gives the function that starts the slider. */
async function prepare(tab) {
  await tab.load();
  await tab.page.waitForSelector('#after', { state: 'attached' });
  await tab.run(makeItems, tab.options.items);
  await tab.retained();
  return async () => {
    tab.releaseScript();
    await tab.run(() => window.ready);
  };
}

export async function dataStart(tab) {
  const { mainMs } = await tab.cost(await prepare(tab));
  await tab.expectSlide(0);
  return { 'ready ms': mainMs };
}

export async function dataMove(tab) {
  const load = await prepare(tab);
  return move({ ...tab, load, options: { slides: tab.options.items } });
}

/** Runs in the page. The slides hold no pictures, so that the browser's own cache is not counted. */
async function walk(moves) {
  const slider = document.querySelector('image-slider');
  slider.renderItem = ({ n }) => Object.assign(document.createElement('p'), { textContent: n });
  for (let step = 1; step <= moves; step++) {
    slider.goTo(slider.index + 1, { animate: false });
    await (step % 100 ? slider.updateComplete : window.nextFrame());
  }
}

export async function dataMemory(tab) {
  await (
    await prepare(tab)
  )();
  const columns = {};
  for (const [moment, moves] of Object.entries({ '1,000 moves': 1000, '11,000 moves': 10_000 })) {
    await tab.run(walk, moves);
    await sleep(500);
    const { heapKb, nodes } = await tab.retained();
    Object.assign(columns, { [`heap KB, ${moment}`]: heapKb, [`nodes, ${moment}`]: nodes });
  }
  return columns;
}
