import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'scroll',
  needs: [
    { attribute: 'ticker', arranges: true, wakes: true },
    { attribute: 'wheel' },
    { attribute: 'snap', value: /slide|none/i },
    { tag: 'slider-progress', attribute: 'shape', value: /scrollbar/i, use: 'shape="scrollbar"' },
  ],
} satisfies Manifest;
