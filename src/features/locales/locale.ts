import { Feature } from '../../core/feature.js';
import { updateWording } from '../../dom/wording.js';

/** Gives a slider the words and the numbers of its language. */
export class Locale extends Feature {
  override willDraw(): void {
    updateWording(this.host);
  }
}
