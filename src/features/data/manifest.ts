import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'data',
  requires: ['slide'],
  needs: [
    { when: (host) => host.items, use: 'items', arranges: true, wakes: true },
    { attribute: 'slide-count', value: /\d/, arranges: true, wakes: true },
  ],
} satisfies Manifest;
