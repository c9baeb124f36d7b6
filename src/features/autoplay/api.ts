import { reflected } from '../../dom/attributes.js';
import { flag, interval, pointerHolds } from '../../model/values.js';

/**
 * @fires {CustomEvent<AutoplayDetail>} slider-autoplay - Autoplay has started an interval, is waiting, goes on, or has stopped. `detail`: `state`, `duration`, `elapsed`.
 *
 * @csspart play - The play and pause button.
 */
export class AutoplayApi {
  /** The slider moves on by itself. With neither `wrap` nor `rewind`, it stops on the last page. */
  @reflected(flag, false) declare autoplay: boolean;

  /** Leaves out the slider's own play and pause button, and its room. Give the page a `toggle` button in its place. */
  @reflected(flag, false) declare noPlayButton: boolean;

  /** How long autoplay shows each page, in milliseconds and at least 500. You can also write `5s`. */
  @reflected(interval, 5000) declare interval: number;

  /** What makes autoplay or a ticker wait: `hover`, `press` (a finger or a mouse button that is down), both, or `none`. */
  @reflected(pointerHolds, 'hover press') declare holdOn: string;
}
