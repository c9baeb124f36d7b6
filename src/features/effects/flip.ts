import type { Effect } from '../../model/effect.js';
import { forward, PERSPECTIVE, radians } from './space.js';

/** Two slides are the faces of one card. It backs away as it turns, so its near edge stays within the slider. */
export const flip = {
  pose(offset) {
    const angle = offset * 180;
    const nearEdge = Math.abs(Math.sin(radians(angle))) / 2;
    return {
      transform: `${PERSPECTIVE} ${forward(-nearEdge)} rotateY(${angle}deg)`,
      opacity: Number(Math.abs(offset) <= 0.5),
    };
  },
} satisfies Effect;
