import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'rows',
  needs: [{ attribute: 'rows', value: /[2-9]/, arranges: true, wakes: true }],
} satisfies Manifest;
