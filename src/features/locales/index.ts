import { installFeature } from '../../core/registry.js';
import { languageOf } from '../../dom/language.js';
import { setWordingSource } from '../../dom/wording.js';
import { wordingFor } from './dictionary.js';
import { Locale } from './locale.js';

export { defineLocale, type Labels } from './dictionary.js';

setWordingSource((element) => wordingFor(languageOf(element)));
installFeature('locales', [Locale]);
