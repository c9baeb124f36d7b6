import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'grid',
  needs: [{ attribute: 'layout', value: /grid/i, arranges: true, wakes: true }],
} satisfies Manifest;
