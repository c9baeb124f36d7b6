import type { Manifest } from '../../core/manifest.js';
import type { UsesOf } from '../../model/effect.js';

export const manifest = {
  name: 'effects',
  effects: { coverflow: { neighbours: 2 }, flip: {}, cube: {} },
} satisfies Manifest;

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging is what adds the names
  interface ImageSliderEffects extends UsesOf<typeof manifest.effects> {}
}
