import type { Layout } from './layout.js';
import { range } from './numbers.js';
import { isWhole, type Scene, sceneOf } from './scene.js';

/** Everything that follows from a layout and an index, at rest. */
export interface View {
  layout: Layout;
  index: number;
  page: number;
  scene: Scene;
  /** The slides that can be used, in the order in which they are seen. Side cards and peeking slides can't. */
  visible: number[];
}

export function viewOf(layout: Layout, index: number): View {
  const page = layout.pageAt(index);
  const scene = sceneOf(layout, page);
  const visible = scene
    .filter((slide) => layout.indexAt(slide.place) === index || (!layout.stacked && isWhole(layout, slide)))
    .map(({ place }) => layout.indexAt(place));
  return { layout, index, page, scene, visible };
}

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
