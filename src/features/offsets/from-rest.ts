import type { Layout } from '../../model/layout.js';
import { clamp } from '../../model/numbers.js';
import { positionOf, type Scene } from '../../model/scene.js';

/** Where in the view the current slide rests. That differs from page to page, so between two it is in between. */
function restingPlace(layout: Layout, scene: Scene): number {
  const position = positionOf(layout, scene);
  const has = (page: number): boolean => layout.limit(page) === page;
  let page = layout.limit(layout.pageAt(scene[0]!.place));
  while (has(page - 1) && layout.positionOf(page) > position) page--;
  while (has(page + 1) && layout.positionOf(page + 1) <= position) page++;
  const next = layout.limit(page + 1);
  const [from, to] = [layout.positionOf(page), layout.positionOf(next)];
  const share = to > from ? clamp((position - from) / (to - from), 0, 1) : 0;
  const restOn = (each: number): number => layout.startOf(layout.placeOf(each)) - layout.positionOf(each);
  return restOn(page) * (1 - share) + restOn(next) * share;
}

/** How far each slide of a scene is from where the current slide rests, counted in slides. */
export function offsetsFromRest(layout: Layout, scene: Scene): number[] {
  if (!scene.length) return [];
  const rest = restingPlace(layout, scene);
  // The slides of a page of rows share their start.
  const starts = [...new Set(scene.map(({ offset }) => offset))];
  const lead = scene.filter(({ offset }) => offset <= rest).at(-1) ?? scene[0]!;
  const passed = starts.indexOf(lead.offset) + (rest - lead.offset) / layout.extentOf(lead.place);
  return scene.map(({ offset }) => starts.indexOf(offset) - passed);
}
