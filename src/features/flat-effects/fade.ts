import { crossFade, type Effect } from '../../model/effect.js';

/** The two opacities sum to 1 and the frames are blended by adding, so the background never shows through. */
export const fade = { pose: crossFade, clip: true, blend: true, linear: true } satisfies Effect;
