/** Older samples say nothing about the speed at release. */
const SPEED_WINDOW_MS = 100;

export interface Sample {
  time: number;
  /** How far the pointer has gone along one axis, in px. */
  distance: number;
}

/** Px per ms over the last moments, so a finger that has come to rest has no speed. */
export function speedOf(samples: readonly Sample[]): number {
  const last = samples.at(-1);
  const first = last && samples.find(({ time }) => last.time - time <= SPEED_WINDOW_MS);
  return first && last.time > first.time ? (last.distance - first.distance) / (last.time - first.time) : 0;
}
