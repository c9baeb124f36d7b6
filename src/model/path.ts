import type { Layout } from './layout.js';
import { clamp, range } from './numbers.js';
import type { Route } from './route.js';

/** Where a slide is at one moment of a move. */
export interface Waypoint {
  /** From 0 to 1. */
  progress: number;
  offset: number;
}

/**
 * The waypoints of each slide on a route, by index. A slide waits at the edge until its turn. One that
 * leaves by one edge and enters by the other gets two waypoints at the same moment: a jump, out of sight.
 * Between the ends there is a waypoint at each of `bendsPerSlide` marks along the view.
 */
export function pathsOf(
  layout: Layout,
  { strip, distance }: Route,
  bendsPerSlide = 2,
): Map<number, Waypoint[]> {
  const paths = new Map<number, Waypoint[]>();
  const { view, overhang } = layout;
  const forward = distance > 0;
  for (const { place, offset: start } of forward ? strip : [...strip].reverse()) {
    const entrance = layout.entranceOf(place);
    // In a short loop, this is only a repeat.
    if (entrance < view && Math.min(start, start - distance) > entrance) continue;
    const withinView = (offset: number): number =>
      clamp(offset, -layout.extentOf(place) - overhang, entrance);
    const [first, last] = [withinView(start), withinView(start - distance)];
    const bends = range(
      Math.floor(Math.min(first, last) * bendsPerSlide) + 1,
      Math.ceil(Math.max(first, last) * bendsPerSlide),
    ).map((bend) => bend / bendsPerSlide);

    const index = layout.indexAt(place);
    const path = paths.get(index) ?? [];
    paths.set(index, path);
    for (const offset of [first, ...(forward ? bends.reverse() : bends), last]) {
      const previous = path.at(-1) ?? { progress: 0, offset };
      const progress = clamp((start - offset) / distance, previous.progress, 1);
      if (offset === first && progress > previous.progress) {
        if (!path.length) path.push(previous);
        else path.push({ progress, offset: previous.offset });
      }
      path.push({ progress, offset });
    }
  }
  for (const path of paths.values()) {
    const last = path.at(-1)!;
    if (last.progress < 1) path.push({ progress: 1, offset: last.offset });
  }
  return paths;
}
