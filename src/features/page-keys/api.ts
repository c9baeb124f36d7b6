import { reflected } from '../../dom/attributes.js';
import { flag } from '../../model/values.js';

export class PageKeysApi {
  /** The arrow keys move the slider even when it does not have focus, unless another control has. */
  @reflected(flag, false) declare pageKeys: boolean;
}
