import { crossFade, type Effect } from '../../model/effect.js';

const GROWTH = 0.2;

/** Never smaller than the view, which would bare the background. */
export const zoom = {
  pose: (offset) => ({ ...crossFade(offset), transform: `scale(${1 + Math.abs(offset) * GROWTH})` }),
  clip: true,
  blend: true,
  linear: true,
} satisfies Effect;
