import type { Layout } from './layout.js';
import { range } from './numbers.js';
import { type Placement, renumber, type Scene } from './scene.js';

/** A move: the slides that pass through the view, as they lie at its start, and how far the view travels. */
export interface Route {
  strip: Scene;
  distance: number;
}

/** More slides than this would pass as a blur, and the cost of a move must not grow with the list. */
const MAX_PASSED = 24;

const placesOf = (scene: Scene): number[] => scene.map(({ place }) => place);

/**
 * Joins what is seen now to what will be. The slides between are left out, so that the two scenes lie side
 * by side, when there are many or when `mayPass` refuses one.
 */
export function planRoute(
  layout: Layout,
  from: Scene,
  to: Scene,
  mayPass: (index: number) => boolean,
): Route {
  const [origin] = from;
  if (!origin || !to.length) return { strip: to, distance: 0 };
  const here = placesOf(from);
  const forward = to.at(-1)!.place >= here.at(-1)! && to[0]!.place >= origin.place;
  const gap = forward ? to[0]!.place - here.at(-1)! - 1 : origin.place - to.at(-1)!.place - 1;
  // Whole laps look like no laps, however many a burst of clicks has asked for.
  const spareLaps = Math.floor(Math.max(gap, 0) / layout.count);
  const there = placesOf(renumber(to, spareLaps * layout.count * (forward ? -1 : 1)));

  const [before, after] = forward ? [here, there] : [there, here];
  const [low, high] = [before.at(-1)! + 1, after[0]!];
  const needsSpacer = here.some((a) => there.some((b) => layout.indexAt(a) === layout.indexAt(b)));
  const between = high - low > MAX_PASSED ? [] : range(low, high);
  const passed = needsSpacer || between.every((place) => mayPass(layout.indexAt(place))) ? between : [];

  // Where `there` starts, counted from the start of `here`. The scenes share slides only if they agree
  // on them, which they may not when `from` is the middle of a move that left slides out.
  const common = there.findIndex((place) => here.includes(place));
  const aligned = here.indexOf(there[common]!) - common;
  const overlaps = common >= 0 && there.every((place, at) => (here[aligned + at] ?? place) === place);
  const lead = overlaps ? aligned : (before.length + passed.length) * (forward ? 1 : -1);
  const places = overlaps
    ? [...there.slice(0, Math.max(-lead, 0)), ...here, ...there.slice(here.length - lead)]
    : [...before, ...passed, ...after];

  let length = 0;
  const row = places.map((place): Placement => {
    const offset = length;
    length += layout.sizeOf(place);
    return { place, offset };
  });
  const viewAtStart = row[Math.max(-lead, 0)]!.offset - origin.offset;
  const viewAtEnd = row[Math.max(lead, 0)]!.offset - to[0]!.offset;
  return {
    strip: row.map(({ place, offset }) => ({ place, offset: offset - viewAtStart })),
    distance: viewAtEnd - viewAtStart,
  };
}
