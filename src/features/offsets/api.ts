import { reflected } from '../../dom/attributes.js';
import { flag } from '../../model/values.js';

/**
 * @cssprop --slider-offset - For your CSS to read, on each slide in view of a slider with `offsets`: 0 where the current slide rests, 1 one slide on, and -1 one slide back.
 */
export class OffsetsApi {
  /** Each slide in view has `--slider-offset`, which follows a drag and a move. Needs the `effects` add-on. */
  @reflected(flag, false) declare offsets: boolean;
}
