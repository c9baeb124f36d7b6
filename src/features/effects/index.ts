import { offerEffects } from '../../core/effects.js';
import type { UsesOf } from '../../model/effect.js';
import { EFFECTS } from './list.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging is what adds the names
  interface ImageSliderEffects extends UsesOf<typeof EFFECTS> {}
}

offerEffects(EFFECTS);
