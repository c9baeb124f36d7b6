import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'repeat',
  partOf: 'scroll',
  needs: [{ attribute: 'repeat', arranges: true }],
} satisfies Manifest;
