import type { Effect } from '../../model/effect.js';
import { manifest } from './manifest.js';
import { forward, PERSPECTIVE } from './space.js';

// Lengths are shares of a slide.
const ANGLE = 58;
const FIRST_SHIFT = 0.58;
const NEXT_SHIFT = 0.2;
const DEPTH = 0.55;

/** The current slide faces the visitor, and its neighbours stand turned towards it, like records in a rack. */
export const coverflow = {
  pose(offset) {
    const side = Math.sign(offset);
    const distance = Math.abs(offset);
    // Quick at first, so that two slides are clear of each other when they pass.
    const turned = 1 - (1 - Math.min(distance, 1)) ** 2;
    const shift = side * (turned * FIRST_SHIFT + Math.max(distance - 1, 0) * NEXT_SHIFT);
    const place = `translateX(${shift * 100}%) ${forward(-turned * DEPTH)}`;
    return { transform: `${PERSPECTIVE} ${place} rotateY(${-side * turned * ANGLE}deg)` };
  },
  ...manifest.effects.coverflow,
} satisfies Effect;
