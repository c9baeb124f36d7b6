import type { Picture } from '../pixels/picture.js';
import type { Size } from '../plan/geometry.js';

/** A picture on its way down a chain: the base, or a layer. */
export interface Stage {
  picture: Picture;
  /**
   * Real pixels for each pixel that the URL names. Sizes before a `dpr_` are multiplied as they are met,
   * rather than the result afterwards, so that no detail is lost on the way.
   */
  density: number;
  /** Before any step, for `iw` and `ih`. */
  initial: Size;
  /** For a layer: the picture it will lie on, which `fl_relative` measures against. */
  under?: Stage;
}
