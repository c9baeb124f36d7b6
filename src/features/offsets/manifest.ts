import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'offsets',
  partOf: 'effects',
  needs: [{ attribute: 'offsets' }],
} satisfies Manifest;
