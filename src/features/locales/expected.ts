// What the default script knows of this add-on. A page that lacks it gets English, and no warning.
import { expectAddOn } from '../../core/add-ons.js';
import { isForeign, languageOf } from './language.js';

expectAddOn('locales', ({ host }) => ({ '': isForeign(languageOf(host)) }));
