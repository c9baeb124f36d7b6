import { reflected } from '../../dom/attributes.js';
import { flag, oneOf, speed } from '../../model/values.js';

export class ScrollApi {
  /** Where a fling ends: on a page, on a slide, or anywhere. `slide` and `none` need the `scroll` add-on. */
  @reflected(oneOf(['page', 'slide', 'none']), 'page') declare snap: 'page' | 'slide' | 'none';

  /** An ordinary mouse wheel moves the slider too. Needs the `scroll` add-on. */
  @reflected(flag, false) declare wheel: boolean;

  /** The slides glide on without end, with a pause button and no other controls. Needs the `scroll` add-on. */
  @reflected(flag, false) declare ticker: boolean;

  /** How fast the ticker glides, in CSS pixels a second. A negative speed runs backwards. */
  @reflected(speed, 60) declare speed: number;
}
