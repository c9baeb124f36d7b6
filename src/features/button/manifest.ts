import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'button',
  defines: 'slider-button',
  needs: [{ holds: 'slider-button', use: '<slider-button>' }],
  claims: (element, target) => element.contains(target.closest('slider-button')),
} satisfies Manifest;
