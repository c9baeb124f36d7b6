import type { Layout } from './layout.js';
import { range } from './numbers.js';
import { type Scene, sceneOf, shareSeen, travel } from './scene.js';

/** Everything that follows from a layout and an index, at rest. */
export interface View {
  layout: Layout;
  index: number;
  page: number;
  scene: Scene;
  /** The slides that are wholly in view, in the order in which they are seen. Side cards are not. */
  visible: number[];
  /** The slides that can be used: also those that are more than half in sight. */
  live: number[];
  /** How far past its page it rests, where it may rest anywhere. */
  between?: number;
}

/** Measured widths are not exact. */
export const TOLERANCE = 0.01;

export function viewOf(layout: Layout, index: number, scene = sceneOf(layout, layout.pageAt(index))): View {
  const seenOver = (share: number, beyond?: number): number[] =>
    indicesOf(
      layout,
      scene.filter(
        (slide) =>
          layout.indexAt(slide.place) === index ||
          (!layout.stacked && shareSeen(layout, slide, beyond) > share),
      ),
    );
  const visible = [...new Set(seenOver(1 - TOLERANCE))];
  const live = seenOver(0.5 + TOLERANCE, layout.overhang);
  return { layout, index, page: layout.pageAt(index), scene, visible, live };
}

/** Rests on the page of an earlier view, for as long as the current slide is wholly in view there. */
export const restAsIn =
  ({ page, between }: View): typeof viewOf =>
  (layout, index) => {
    const scene = page < layout.pageCount ? travel(layout, sceneOf(layout, page), between ?? 0) : [];
    const isWhole = scene.some(
      (slide) => layout.indexAt(slide.place) === index && shareSeen(layout, slide) > 1 - TOLERANCE,
    );
    return isWhole ? { ...viewOf(layout, index, scene), page, between } : viewOf(layout, index);
  };

export const indicesOf = (layout: Layout, scene: Scene): number[] =>
  scene.map(({ place }) => layout.indexAt(place));

/** The slides on the page that lies some moves away. */
export const slidesAhead = ({ layout, page }: View, moves: number): number[] =>
  indicesOf(layout, sceneOf(layout, layout.reach(page + moves)));

/** The slides on this page and on `pages` pages either side. */
export function slidesAround(view: View, pages: number): number[] {
  const reach = Math.min(pages, view.layout.pageCount);
  return range(-reach, reach + 1).flatMap((moves) => slidesAhead(view, moves));
}
