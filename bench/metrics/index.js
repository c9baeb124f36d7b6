// Each metric has:
//   measure(tab)  gives one sample, as { column: value }
//   runs          the number of samples, unless --runs is given
//   page          optional: options for the page; see harness/page.js
//   variants      optional: further page options by label, each measured as a row of its own
//   subjects      optional: the only subjects that enter
//   limitSeconds  optional: when a sample is given up, if it needs more than the usual time
import { accessibility } from './accessibility.js';
import { lateStart, visit } from './arrival.js';
import { dataMemory, dataMove, dataStart } from './data.js';
import { drag } from './drag.js';
import { articleSize, lightboxSize, oneFigureOf, opening, zoom } from './lightbox.js';
import { blocking, cls, images, lazySize, size, start } from './loading.js';
import { append, memory, photoListHtml, scale } from './long-lists.js';
import { blocked, idle, move } from './motion.js';
import { heroPage, phoneBytes } from './phone-bytes.js';
import { farSlider, gridOf, plainGridOf, wrappedList } from './plain-markup.js';
import { RECIPES, recipeSize } from './recipes.js';
import { fling, ticker } from './scrolling.js';

const THOUSAND = { slides: 1000, dots: false };
const TEN_THOUSAND = { slides: 10_000, dots: false };
const itemsOf = (items) => ({ items, slides: 0, holdScript: true });
const FROM_DATA = { page: itemsOf(10_000), subjects: ['ours-data', 'swiper-virtual'] };

/** The browser itself checks each pending `loading="lazy"` image on every frame, so our own work is measured without. */
const listsOf = (lengths) =>
  Object.fromEntries(
    Object.entries(lengths).flatMap(([label, slides]) => [
      [label, { slides, dataSrc: true }],
      [`${label} lazy`, { slides }],
    ]),
  );

export const METRICS = {
  size: { measure: size, runs: 1, page: { mouseDrag: true } },
  'size-autoplay': { measure: size, runs: 1, page: { autoplay: 60_000 }, subjects: ['ours'] },
  recipes: { measure: recipeSize, runs: 1, subjects: ['ours'], variants: RECIPES },
  visit: { measure: visit, runs: 5, page: { asOnTheWeb: true } },
  late: {
    measure: lateStart,
    runs: 3,
    page: { sliders: 500 },
    subjects: ['ours', 'ours-full'],
    variants: { early: {}, late: { holdScript: true } },
  },
  start: { measure: start, runs: 7 },
  'start-1k': { measure: start, runs: 7, page: THOUSAND },
  'start-10k': { measure: start, runs: 3, page: TEN_THOUSAND },
  'start-50x': { measure: start, runs: 7, page: { sliders: 50 } },
  blocking: { measure: blocking, runs: 7 },
  'blocking-50x': { measure: blocking, runs: 7, page: { sliders: 50 } },
  'lazy-size': { measure: lazySize, runs: 1, page: farSlider, subjects: ['ours'] },
  wrapped: {
    measure: start,
    runs: 3,
    subjects: ['ours'],
    variants: { '1k': wrappedList(1000), '10k': wrappedList(10_000) },
  },
  grid: {
    measure: start,
    runs: 3,
    subjects: ['ours'],
    variants: { lightbox: gridOf(2000), plain: plainGridOf(2000) },
  },
  move: { measure: move, runs: 3 },
  'move-1k': { measure: move, runs: 3, page: THOUSAND },
  drag: { measure: drag, runs: 3, page: { mouseDrag: true } },
  'drag-1k': { measure: drag, runs: 3, page: { ...THOUSAND, mouseDrag: true } },
  idle: { measure: idle, runs: 3, page: { autoplay: 60_000, progress: true } },
  'idle-nobar': { measure: idle, runs: 1, page: { autoplay: 60_000 } },
  ticker: {
    measure: ticker,
    runs: 3,
    page: { columns: 3, dots: false, ticker: true },
    subjects: ['ours', 'embla-scroll', 'splide-scroll'],
  },
  fling: {
    measure: fling,
    runs: 5,
    page: { columns: 3, dots: false, free: true },
    subjects: ['ours', 'embla-scroll'],
  },
  'data-start': { measure: dataStart, runs: 9, ...FROM_DATA },
  'data-move': { measure: dataMove, runs: 3, ...FROM_DATA },
  'data-scale': {
    measure: dataStart,
    runs: 9,
    subjects: ['ours-data'],
    variants: { 100: itemsOf(100), '1M': itemsOf(1_000_000) },
  },
  'data-memory': { measure: dataMemory, runs: 1, page: itemsOf(20_000), subjects: ['ours-data'] },
  'lightbox-size': {
    measure: lightboxSize,
    runs: 1,
    page: { lightbox: true },
    subjects: ['ours', 'swiper-photoswipe'],
  },
  'article-size': {
    measure: articleSize,
    runs: 1,
    page: { slides: 3 },
    subjects: ['ours-article', 'photoswipe'],
  },
  opening: {
    measure: opening,
    runs: 5,
    subjects: ['ours-article', 'ours-grid', 'photoswipe'],
    variants: { 20: { slides: 20 }, 200: { slides: 200 }, '2k': { slides: 2000 } },
  },
  'opening-figure': { measure: opening, runs: 3, subjects: ['ours-article'], page: oneFigureOf(2000) },
  zoom: {
    measure: zoom,
    runs: 3,
    page: {
      lightbox: true,
      fullWidth: true,
      device: { viewport: { width: 390, height: 640 }, hasTouch: true },
    },
    subjects: ['ours'],
  },
  cls: { measure: cls, runs: 3, page: { columns: 3, holdScript: true, reserve: false } },
  'cls-reserved': { measure: cls, runs: 3, page: { columns: 3, holdScript: true } },
  images: { measure: images, runs: 3, page: { slides: 30 } },
  a11y: { measure: accessibility, runs: 1, page: { links: true } },
  blocked: { measure: blocked, runs: 3, page: { dots: false } },
  scale: {
    measure: scale,
    runs: 3,
    subjects: ['ours'],
    variants: listsOf({ 100: 100, '10k': 10_000 }),
  },
  append: {
    measure: append,
    runs: 3,
    subjects: ['ours'],
    variants: listsOf({ '1k': 1000, '10k': 10_000 }),
  },
  memory: {
    measure: memory,
    runs: 1,
    subjects: ['ours'],
    page: { markup: photoListHtml },
    limitSeconds: 600,
  },
  'phone-bytes': {
    measure: phoneBytes,
    runs: 1,
    subjects: ['ours'],
    variants: {
      '3x image-base': heroPage({ density: 3, imageBase: true }),
      '3x plain': heroPage({ density: 3 }),
      '2x image-base': heroPage({ density: 2, imageBase: true }),
      '2x plain': heroPage({ density: 2 }),
    },
  },
};
