import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'progress',
  defines: 'slider-progress',
  needs: [{ holds: 'slider-progress', use: '<slider-progress>', arranges: true }],
} satisfies Manifest;
