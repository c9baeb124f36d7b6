import type { Layout } from '../../model/layout.js';
import { clamp } from '../../model/numbers.js';
import { positionOf, type Scene } from '../../model/scene.js';

/** A slow drag shorter than this goes back. */
const MIN_DRAG_PX = 40;
const FLICK_PX_PER_MS = 0.35;
/** A drag that is over this soon was a flick too, even if the finger slowed before it lifted. */
const FLICK_MS = 300;
/** Only speed beyond this carries on, so an everyday flick is exactly one page. */
const HARD_FLICK_PX_PER_MS = 1.5;
const COAST_MS = 220;
/** How many views the hardest flick can carry on for. */
const MAX_COAST_VIEWS = 4;

function nearestPage(layout: Layout, position: number, guess: number): number {
  const missOf = (page: number): number => Math.abs(layout.positionOf(layout.limit(page)) - position);
  let page = guess;
  for (const direction of [1, -1]) while (missOf(page + direction) < missOf(page)) page += direction;
  return page;
}

export interface Release {
  /** What was seen when the pointer went down. */
  origin: Scene;
  /** In px, forward along the track. */
  distance: number;
  /** In px per ms. */
  speed: number;
  /** Px per frame length. */
  scale: number;
  /** In ms. */
  duration?: number;
  /** The page that the slides were on their way to, if a flick is to count on from there. */
  chosen?: number;
}

/** The page on which a drag ends, or `undefined` if it asked for no move. */
export function landingPage(layout: Layout, release: Release): number | undefined {
  const { origin, distance, speed, scale, duration = Infinity, chosen } = release;
  const flicked = Math.abs(speed) >= FLICK_PX_PER_MS;
  if (!flicked && Math.abs(distance) < MIN_DRAG_PX) return undefined;
  const direction = Math.sign(flicked ? speed : distance);
  const countsOn =
    chosen !== undefined && (flicked || duration < FLICK_MS) && direction === Math.sign(distance);
  const start = countsOn ? layout.positionOf(chosen) : positionOf(layout, origin);
  const startPage = countsOn ? chosen : nearestPage(layout, start, layout.pageAt(origin[0]?.place ?? 0));
  const released = start + distance / scale;

  const coast = ((Math.abs(speed) - HARD_FLICK_PX_PER_MS) * COAST_MS) / scale;
  const aim = released + direction * clamp(coast, 0, layout.view * MAX_COAST_VIEWS);
  const page = nearestPage(layout, aim, startPage);
  // A flick against the drag is a change of mind: it must not end ahead of where it was let go.
  const fallsShort =
    direction === Math.sign(distance)
      ? page === startPage
      : (layout.positionOf(page) - released) * direction < 0;
  return layout.limit(fallsShort ? page + direction : page);
}
