import type { Frames } from '../../core/frames.js';
import { range } from '../../model/numbers.js';

/**
 * For `auto-height`, where each row of each page is as tall as its own slides.
 * Gives a function from a slide's index to the top of its row, in px.
 */
export function measureTops(
  { byIndex, track }: Frames,
  width: number,
  rows: number,
): (index: number) => number {
  const gap = parseFloat(getComputedStyle(track).rowGap) || 0;
  // The rows of all pages count on from one another.
  const heights = new Map<number, number>();
  for (const [index, { box }] of byIndex) {
    const row = Math.floor(index / width);
    heights.set(row, Math.max(heights.get(row) ?? 0, parseFloat(getComputedStyle(box).height) || 0));
  }
  return (index) => {
    const row = Math.floor(index / width);
    return range(row - (row % rows), row).reduce((top, above) => top + (heights.get(above) ?? 0) + gap, 0);
  };
}
