import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'slide',
  defines: 'slider-slide',
  needs: [{ holds: 'slider-slide', use: '<slider-slide>', arranges: true }],
} satisfies Manifest;
