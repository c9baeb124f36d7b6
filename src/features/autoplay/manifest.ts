import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'autoplay',
  needs: [
    { attribute: 'autoplay', arranges: true, wakes: true },
    { attribute: 'ticker', arranges: true },
    { call: 'play' },
  ],
} satisfies Manifest;
