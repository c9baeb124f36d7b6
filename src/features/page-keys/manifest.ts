import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'page-keys',
  needs: [{ attribute: 'page-keys' }],
} satisfies Manifest;
