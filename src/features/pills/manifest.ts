import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'pills',
  needs: [
    { attribute: 'pagination', value: /pills/i, arranges: true },
    { tag: 'slider-pagination', attribute: 'type', value: /pills/i },
  ],
} satisfies Manifest;
