import type { Manifest } from '../../core/manifest.js';
import type { UsesOf } from '../../model/effect.js';

export const manifest = {
  name: 'flat-effects',
  // An effect of the page's own may have neighbours or blend, which is seen to here.
  needs: [{ attribute: 'effect', value: /^(?!\W*(slide)?\W*$)/i }],
  effects: { fade: {}, zoom: {}, parallax: {}, cards: { neighbours: 2 } },
} satisfies Manifest;

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging is what adds the names
  interface ImageSliderEffects extends UsesOf<typeof manifest.effects> {}
}
