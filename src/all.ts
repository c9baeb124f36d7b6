// The elements and every add-on. The build writes the glob out as imports, ahead of the others.
/// <reference types="vite/types/importMeta.d.ts" />
import.meta.glob('./features/*/index.ts', { eager: true });

export { defineLocale, type Labels } from './features/locales/index.js';
export * from './index.js';
