import type { Effect } from '../../model/effect.js';
import { clamp } from '../../model/numbers.js';

// One entry for each half slide from the middle. At 0.5 two cards swing clear of each other,
// so that they can change places in the stack unseen.
const SHIFTS = [0, 0.465, 0.36, 0.48, 0.6, 0.62];
const SCALES = [1, 0.925, 0.85, 0.75, 0.65, 0.55];

function lookUp(table: number[], distance: number): number {
  const step = clamp(Math.floor(distance * 2), 0, table.length - 2);
  return table[step]! + (table[step + 1]! - table[step]!) * (distance * 2 - step);
}

export const cards = {
  pose(offset) {
    const distance = Math.abs(offset);
    const shift = Math.sign(offset) * lookUp(SHIFTS, distance) * 100;
    return {
      transform: `translateX(${shift}%) translateZ(${3 - distance}px) scale(${lookUp(SCALES, distance)})`,
    };
  },
  neighbours: 2,
  linear: true,
} satisfies Effect;
