import type { Effect } from './effect.js';
import { fade } from './fade.js';

const GROWTH = 0.2;

/** Never smaller than the view, which would bare the background. */
export const zoom: Effect = (offset, view) => ({
  ...fade(offset, view),
  scale: 1 + Math.abs(offset) * GROWTH,
});
