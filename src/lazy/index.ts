// Takes the place of the main entry and of every add-on, and fetches only what the page asks for.
import type { defineLocale as DefineLocale } from '../features/locales/index.js';
import type { defineEffect as DefineEffect } from '../setup.js';
import { whenThere } from './imports.js';
import { CORE } from './wanted.js';

export type * from '../types.js';
export type { Labels } from '../features/locales/index.js';

/** Adds a value for `effect`, on a slider or a slide. It fetches nothing. */
export const defineEffect: typeof DefineEffect = (...all) =>
  whenThere<{ defineEffect: typeof DefineEffect }>(CORE, (core) => core.defineEffect(...all));

/** Adds or changes the labels of a language. It fetches nothing. */
export const defineLocale: typeof DefineLocale = (...all) =>
  whenThere<{ defineLocale: typeof DefineLocale }>('locales', (locales) => locales.defineLocale(...all));
