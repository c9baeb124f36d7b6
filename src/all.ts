// The elements and every add-on. The add-ons come first, so that no slider starts without them.
import './add-ons/effects.js';
import './add-ons/nested.js';
import './add-ons/rows.js';
import './add-ons/scroll.js';
import './add-ons/sync.js';
import './add-ons/data.js';
import './add-ons/lightbox.js';
import './add-ons/locales.js';

export { defineLocale, type Labels } from './add-ons/locales.js';
export * from './index.js';
