import { type Effect, SLIDE } from '../../model/effect.js';

/** The share of the frame's travel that the picture does not follow. */
const STILLNESS = 0.85;

export const parallax = {
  pose: (offset) => ({ ...SLIDE.pose(offset), innerTransform: SLIDE.pose(-offset * STILLNESS).transform }),
  clip: true,
  layered: true,
  linear: true,
} satisfies Effect;
