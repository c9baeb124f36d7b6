import type { Effect } from './effect.js';

/** The share of the frame's travel that the picture does not follow. */
const STILLNESS = 0.85;

export const parallax: Effect = (offset) => ({ shift: offset, contentShift: -offset * STILLNESS });
