import type { Manifest } from '../../core/manifest.js';

const value = /thumbnails|labels/i;

export const manifest = {
  name: 'thumbnails',
  needs: [
    { attribute: 'pagination', value, arranges: true },
    { tag: 'slider-pagination', attribute: 'type', value },
  ],
} satisfies Manifest;
