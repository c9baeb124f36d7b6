import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'tap',
  needs: [{ attribute: 'tap', value: /select|sides/i }],
} satisfies Manifest;
