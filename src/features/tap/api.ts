import { reflected } from '../../dom/attributes.js';
import { oneOf } from '../../model/values.js';

export class TapApi {
  /** What a click on a slide does. With `select`, that slide becomes current. With `sides`, a click in the first third goes back, and any other goes on. */
  @reflected(oneOf(['none', 'select', 'sides']), 'none') declare tap: 'none' | 'select' | 'sides';
}
