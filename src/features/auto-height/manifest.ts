import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'auto-height',
  needs: [{ attribute: 'auto-height', arranges: true, wakes: true }],
} satisfies Manifest;
