// What the default script knows of this add-on.
import { expectEffects } from '../../core/effects.js';
import type { UsesOf } from '../../model/effect.js';
import type { EFFECTS_3D } from './list.js';
import { OUTLINES } from './outlines.data.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging is what adds the names
  interface ImageSliderEffects extends UsesOf<typeof EFFECTS_3D> {}
}

expectEffects('effects', OUTLINES);
