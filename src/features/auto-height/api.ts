import { reflected } from '../../dom/attributes.js';
import { flag } from '../../model/values.js';

export class AutoHeightApi {
  /** The height follows the slides in view, instead of the tallest slide. */
  @reflected(flag, false) declare autoHeight: boolean;
}
