// Resting anywhere on the track, and not only on a page. Lengths are in frames, as in the layout.
import type { Layout } from '../../model/layout.js';
import { clamp, EPSILON, modulo, range } from '../../model/numbers.js';
import { type Scene, travel } from '../../model/scene.js';
import { type View, viewOf } from '../../model/view.js';

export const lastPosition = (layout: Layout): number => layout.positionOf(layout.pageCount - 1);

export const withinTrack = (layout: Layout, position: number): number =>
  layout.loops ? position : clamp(position, layout.positionOf(0), lastPosition(layout));

/** The last whole number from `low`, and below `high`, of which `fits` is true; else `low`. */
function lastFitting(low: number, high: number, fits: (candidate: number) => boolean): number {
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** The place of the slide that lies at a position. */
export function placeAt(layout: Layout, position: number): number {
  const lap = layout.loops ? Math.floor((position + EPSILON) / layout.startOf(layout.count)) : 0;
  return lastFitting(
    lap * layout.count,
    (lap + 1) * layout.count,
    (place) => layout.startOf(place) <= position + EPSILON,
  );
}

/** Where the view starts when a slide leads it, or with `centered`, lies in its middle. */
export const positionFor = (layout: Layout, place: number, centered: boolean): number =>
  layout.startOf(place) - (centered ? (layout.view - layout.extentOf(place)) / 2 : 0);

export function nearestPlace(layout: Layout, position: number, centered: boolean): number {
  if (centered) return placeAt(layout, position + layout.view / 2);
  const place = placeAt(layout, position);
  const isNextNearer = position - layout.startOf(place) > layout.sizeOf(place) / 2 && layout.has(place + 1);
  // The slides of a page of rows share their start, and the first of them stands for it.
  const start = layout.startOf(isNextNearer ? place + 1 : place);
  return start ? placeAt(layout, start - 2 * EPSILON) + 1 : 0;
}

export function sceneAt(layout: Layout, position: number): Scene {
  const place = placeAt(layout, position);
  return layout.count ? travel(layout, [{ place, offset: layout.startOf(place) - position }], 0) : [];
}

/** All slides that are seen on the way from a position, as they lie at its start. */
export function stripOf(layout: Layout, position: number, distance: number): Scene {
  const places = [position, position + distance].flatMap((each) =>
    sceneAt(layout, each).map(({ place }) => place),
  );
  return range(Math.min(...places), Math.max(...places) + 1).map((place) => ({
    place,
    offset: layout.startOf(place) - position,
  }));
}

/** The view in which the current slide lies `offset` from the start, which still holds when slides come and go. */
export function viewAt(layout: Layout, index: number, offset: number): View {
  if (!layout.count) return viewOf(layout, index);
  const position = withinTrack(layout, layout.startOf(index) - offset);
  const page = lastFitting(0, layout.pageCount, (each) => layout.positionOf(each) <= position + EPSILON);
  const past = position - layout.positionOf(page);
  return {
    ...viewOf(layout, index, sceneAt(layout, position)),
    page,
    between: Math.abs(past) > EPSILON ? past : 0,
  };
}

/** How much of the way a position is, from 0 to 1. */
export function shareOf(layout: Layout, position: number): number {
  const first = layout.positionOf(0);
  const along = layout.loops
    ? modulo(position - first + EPSILON, layout.startOf(layout.count))
    : position - first;
  return clamp(along / (lastPosition(layout) - first), 0, 1);
}
