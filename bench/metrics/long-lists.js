// How <image-slider> alone behaves as its list grows.
import { setTimeout as sleep } from 'node:timers/promises';
import { dragSlide } from './drag.js';
import { move } from './motion.js';

const PHOTOS = 1000;
const APPENDED = 300;

/** Runs in the page. */
function countRendered() {
  const slider = document.querySelector('image-slider');
  const shadowElements = (host) =>
    [...(host.shadowRoot?.querySelectorAll('*') ?? [])].reduce(
      (sum, child) => sum + 1 + shadowElements(child),
      0,
    );
  return {
    'shadow elements': shadowElements(slider),
    'slides with boxes': slider.slides.filter((slide) => slide.getClientRects().length).length,
  };
}

export async function scale(tab) {
  const moving = await move(tab);
  const rendered = await tab.run(countRendered);
  const dragging = await dragSlide(tab, await tab.run(() => document.querySelector('image-slider').index));
  return { 'ms/move': moving['ms/move'], 'ms/pointer move': dragging['ms/pointer move'], ...rendered };
}

/** Runs in the page. Messages make the tasks, because nested timers are slowed to 4 ms. */
async function appendSlides(first, count) {
  const slider = document.querySelector('image-slider');
  const template = slider.slides[first >> 1].cloneNode(true);
  const { port1, port2 } = new MessageChannel();
  for (let index = first; index < first + count; index++) {
    const slide = template.cloneNode(true);
    const image = slide.firstElementChild;
    image.setAttribute(image.dataset.src ? 'data-src' : 'src', `/img/0/${index}.jpg`);
    image.dataset.n = index;
    slider.append(slide);
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
  }
  await window.twoFrames();
}

/** What one more slide costs a long list. If that grows with the list, building it is quadratic. */
export async function append(tab) {
  const { slides } = tab.options;
  const last = slides + APPENDED - 1;
  await tab.load();
  await sleep(300);
  const { mainMs, layouts, restyles } = await tab.cost(() => tab.run(appendSlides, slides, APPENDED));
  await tab.run((index) => {
    document.querySelector('image-slider').goTo(index, { animate: false });
    return window.twoFrames();
  }, last);
  await tab.expectSlide(last);
  return {
    'ms/slide': mainMs / APPENDED,
    'layouts/slide': layouts / APPENDED,
    'restyles/slide': restyles / APPENDED,
  };
}

/** Runs in the page: shows a `<slider-slide src>` and waits for its photo. */
export async function visitPhoto(index) {
  const slider = document.querySelector('image-slider');
  const slide = slider.slides[index];
  slider.goTo(index, { animate: false });
  do await window.nextFrame();
  while (slide.matches(':state(loading)'));
  const image = slide.shadowRoot?.querySelector('img');
  if (!image?.naturalWidth || !window.showing(image)) throw new Error(`photo ${index + 1} is not showing`);
}

export const photoListHtml = `<image-slider aria-label="Photos">${Array.from(
  { length: PHOTOS },
  (_, index) => `<slider-slide src="/img/0/${index}.jpg" alt="Photo ${index + 1}"></slider-slide>`,
).join('')}</image-slider>`;

export async function memory(tab) {
  const thereAndBack = `async (count) => {
    const visit = ${visitPhoto};
    for (let index = 1; index < count; index++) await visit(index);
    for (let index = count - 2; index >= 0; index--) await visit(index);
  }`;
  const columns = {};
  async function record(moment) {
    await sleep(500);
    const { heapKb, nodes } = await tab.retained();
    Object.assign(columns, { [`heap KB, ${moment}`]: heapKb, [`nodes, ${moment}`]: nodes });
  }

  await tab.load();
  await tab.run(visitPhoto, 0);
  await record('start');
  for (const trip of ['trip 1', 'trip 2']) {
    await tab.run(thereAndBack, PHOTOS);
    await record(trip);
  }
  return columns;
}
