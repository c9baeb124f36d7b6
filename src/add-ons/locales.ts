import { addOnArrived } from '../core/add-ons.js';
import '../features/index.js';
import '../features/locales/index.js';

export { defineLocale, type Labels } from '../features/locales/dictionary.js';

addOnArrived('locales');
