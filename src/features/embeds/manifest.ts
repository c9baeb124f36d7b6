import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'embeds',
  needs: [{ tag: 'slider-slide', attribute: 'embed', value: /\S/ }],
} satisfies Manifest;
