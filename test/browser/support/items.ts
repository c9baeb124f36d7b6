// Sliders whose slides come from `items`.
import '../../../src/features/data/index.js';
import { box, frames, slider } from './page.js';
import { spans } from './screen.js';

export const numbers = (count, from = 0) => Array.from({ length: count }, (_, at) => from + at);
export const starts = (element) =>
  spans(element).map(({ slide, start }) => `${slide.dataset.name}@${Math.round(start)}`);

export async function listOf(attributes, items, more: object = { renderItem: box }) {
  const element = Object.assign(await slider(attributes, ''), more, { items });
  await frames();
  return element;
}
