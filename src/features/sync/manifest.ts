import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'sync',
  needs: [{ attribute: 'sync', value: /\S/, wakes: true }, { attribute: 'hash' }],
} satisfies Manifest;
