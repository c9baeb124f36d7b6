import { reflected } from '../../dom/attributes.js';
import { flag } from '../../model/values.js';

export class RepeatApi {
  /** A ticker whose slides do not fill the view repeats them, at their own gap. Needs the `scroll` add-on. */
  @reflected(flag, false) declare repeat: boolean;
}
