import { Feature } from '../../core/feature.js';
import { addFeature } from '../../core/registry.js';
import { wordings } from '../../dom/wording.js';
import { wordingFor } from './dictionary.js';
import { languageOf } from './language.js';

/** Gives a slider the words and the numbers of its language. */
class Locale extends Feature {
  override willDraw(): void {
    wordings.set(this.host, wordingFor(languageOf(this.host)));
  }
}

addFeature(Locale);
