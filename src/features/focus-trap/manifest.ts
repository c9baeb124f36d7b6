import type { Manifest } from '../../core/manifest.js';
import { dialogAround } from './dialog.js';

export const manifest = { name: 'focus-trap', needs: [{ when: dialogAround }] } satisfies Manifest;
