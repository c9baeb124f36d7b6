import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'auto-columns',
  needs: [{ attribute: 'columns', value: /auto/i, arranges: true, wakes: true }],
} satisfies Manifest;
