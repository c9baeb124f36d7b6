import type { Manifest } from '../../core/manifest.js';
import { hasWrapper } from './wrappers.js';

export const manifest = {
  name: 'nested',
  needs: [
    { attribute: 'slide-selector', value: /\S/, arranges: true, wakes: true },
    { when: hasWrapper, use: 'a wrapper or <slot> around slides', arranges: true, wakes: true },
  ],
} satisfies Manifest;
