import type { LayoutSettings } from '../../model/layout.js';
import { clamp } from '../../model/numbers.js';
import { TOLERANCE } from '../../model/view.js';

/** A lone slide that is longer than the view leaves it whole, and then enters again. Its start and its end are the pages. */
function loneLayout(size: number, overhang: number): Partial<LayoutSettings> {
  const lap = size + 1 + 2 * overhang;
  return {
    wrap: true,
    geometry: { count: 1, view: 1, longest: size, extent: size, start: (index) => index * lap },
    paging: { pageCount: 2, pageOf: () => 0, indexOf: () => 0, positionOf: (page) => page * (size - 1) },
  };
}

/** A loop with a page for each slide. A slide must have left before it is needed again, so with few, the gaps grow. */
export function tickerLayout({ count, columns, overhang = 0 }: LayoutSettings): Partial<LayoutSettings> {
  const isEqual = typeof columns === 'number';
  const view = isEqual ? columns : 1;
  const starts = [0];
  let longest = isEqual ? 1 : 0;
  for (const size of isEqual ? [] : columns) {
    starts.push(starts.at(-1)! + size);
    longest = Math.max(longest, size);
  }
  if (count === 1 && longest > view + TOLERANCE) return loneLayout(longest, overhang);
  const packed = (index: number): number => (isEqual ? index : starts[index]!);
  const lacking = view * (1 + 2 * overhang) + longest - packed(count);
  const spread = count > 1 ? Math.max(lacking, 0) / (count - 1) : 0;
  const start = (index: number): number => packed(index) + spread * index;
  return {
    wrap: true,
    geometry: { count, view, longest: longest + spread, start },
    paging: {
      pageCount: count,
      pageOf: (index) => clamp(index, 0, count - 1),
      indexOf: (page) => page,
      positionOf: start,
    },
  };
}
