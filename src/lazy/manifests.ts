/// <reference types="vite/types/importMeta.d.ts" />
import type { Manifest } from '../core/manifest.js';

/** Not from `features/list.ts`, which would bring the core along. The build writes the glob out as imports. */
export const MANIFESTS = Object.values(
  import.meta.glob<Manifest>('../features/*/manifest.ts', { eager: true, import: 'manifest' }),
);
