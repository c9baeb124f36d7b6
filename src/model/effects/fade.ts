import type { Effect } from './effect.js';

/** The two opacities sum to 1 and the frames are blended by adding, so the background never shows through. */
export const fade: Effect = (offset) => ({ shift: 0, opacity: 1 - Math.abs(offset) });
