// Which slides of a long grid a visitor can reach next, by eye or by Tab.
import type { Slider } from '../../core/feature.js';

/** Slides on either side of a place. A grid of up to twice as many is within reach as a whole. */
export const REACH = 25;

/** The first slide for which `isPast` holds. Slides lie in rows, so few of them are measured. */
function firstWhere({ frames, navigation }: Slider, isPast: (box: DOMRect) => boolean): number {
  let [low, high] = [0, navigation.slides.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const box = frames.byIndex.get(middle)?.element.getBoundingClientRect();
    if (box && isPast(box)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The slide at about the middle of the window. */
export const indexInSight = (slider: Slider, windowHeight: number): number =>
  firstWhere(slider, ({ bottom }) => bottom > windowHeight / 2);

/** The indexes around some places, and at both ends, where Tab enters. */
export function withinReach(count: number, places: number[]): Set<number> {
  const around = (place: number): number[] =>
    Array.from({ length: REACH * 2 + 1 }, (_, step) => place - REACH + step);
  return new Set([0, count - 1, ...places].flatMap(around).filter((index) => index >= 0 && index < count));
}
