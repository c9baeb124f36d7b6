import { equalGeometry, measuredGeometry } from '../../model/geometry.js';
import type { LayoutSettings } from '../../model/layout.js';
import { clamp, EPSILON } from '../../model/numbers.js';

/** A loop that keeps its gaps though it is shorter than the view, and how many copies of each slide then fill that. */
export function shortLoop({ count, columns, overhang = 0 }: LayoutSettings): {
  copies: number;
  settings: Partial<LayoutSettings>;
} {
  const geometry = typeof columns === 'number' ? equalGeometry(count, columns) : measuredGeometry(columns);
  const { view, longest, start } = geometry;
  const copies = count && Math.ceil((view * (1 + 2 * overhang) + longest) / start(count) - EPSILON) - 1;
  // A lone slide has two pages, since one page does not move.
  const pagesEach = count > 1 ? 1 : 2;
  const paging = {
    pageCount: count * pagesEach,
    pageOf: (index: number) => clamp(index, 0, count - 1),
    indexOf: (page: number) => Math.floor(page / pagesEach),
    positionOf: (page: number) => start(page) / pagesEach,
  };
  return { copies, settings: copies ? { geometry, paging, repeats: true } : {} };
}
