import { clamp } from '../numbers.js';
import type { Effect } from './effect.js';

/** Holds two cards on each side of the current one; a third is gone by 2.5 slides from the middle. */
export const CARDS_VIEW = 4;

// One entry for each half slide from the middle. At 0.5 two cards swing clear of each other,
// so that they can change places in the stack unseen.
const SHIFTS = [0, 0.465, 0.36, 0.48, 0.6, 0.62];
const SCALES = [1, 0.925, 0.85, 0.75, 0.65, 0.55];

function lookUp(table: number[], distance: number): number {
  const step = clamp(Math.floor(distance * 2), 0, table.length - 2);
  return table[step]! + (table[step + 1]! - table[step]!) * (distance * 2 - step);
}

export const cards: Effect = (offset, view) => {
  const fromMiddle = offset - (view - 1) / 2;
  const distance = Math.abs(fromMiddle);
  const reach = (view + 1) / 2;
  return {
    shift: Math.sign(fromMiddle) * lookUp(SHIFTS, distance),
    scale: lookUp(SCALES, distance),
    opacity: clamp((reach - distance) * 2, 0, 1),
    depth: reach - distance,
  };
};
