import type { Effect } from '../../model/effect.js';
import { forward, PERSPECTIVE, radians } from './space.js';

/** Slides are the sides of a box. It backs away as it turns, so its near edge stays within the slider. */
export const cube = {
  pose(offset) {
    const angle = offset * 90;
    const nearEdge = (Math.cos(radians(angle)) + Math.abs(Math.sin(radians(angle)))) / 2;
    return { transform: `${PERSPECTIVE} ${forward(-nearEdge)} rotateY(${angle}deg) ${forward(0.5)}` };
  },
  clip: true,
} satisfies Effect;
