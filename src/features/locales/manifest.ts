import type { Manifest } from '../../core/manifest.js';
import { isForeign, languageOf } from '../../dom/language.js';

const when = (element: Element): boolean => isForeign(languageOf(element));

export const manifest = {
  name: 'locales',
  // A page that lacks the add-on gets English, and no warning.
  // eslint-disable-next-line no-restricted-syntax -- the other element that has words
  needs: [{ when }, { tag: 'slider-lightbox', when }],
} satisfies Manifest;
