import type { LayoutSettings } from '../../model/layout.js';
import { clamp } from '../../model/numbers.js';

/** All slides of a page lie at the same place on the track, and reach across it. Each is then shifted to its cell. */
export function pagesOf(
  { count }: LayoutSettings,
  columns: number,
  rows: number,
): Pick<LayoutSettings, 'geometry' | 'paging'> {
  const width = Math.floor(columns);
  const perPage = rows * width;
  const pageCount = Math.ceil(count / perPage);
  const start = (index: number): number => (index < count ? Math.floor(index / perPage) : pageCount) * width;
  return {
    geometry: { count, view: columns, longest: width, extent: width, start },
    paging: {
      pageCount,
      pageOf: (index) => clamp(Math.floor(index / perPage), 0, pageCount - 1),
      indexOf: (page) => page * perPage,
      positionOf: (page) => page * width,
    },
  };
}
