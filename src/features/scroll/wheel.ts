import { Feature, type Slider } from '../../core/feature.js';
import { isWheelTaken } from '../../dom/event-path.js';
import { pixelsOf, WheelGesture } from '../../model/wheel-gesture.js';
import { WheelPull } from './wheel-pull.js';

const MIN_NOTCH_PX = 50;
/** What a slow notch is there. */
const MACOS_NOTCH_PX = 4.000244140625;
/** A trackpad's events come closer together than this, whatever their size. */
const STREAM_MS = 40;
/** For this long after a notch, a browser keeps the next ones with the box that it scrolled. */
const LATCH_MS = 500;

/**
 * `wheel`: one notch of an upright wheel, or one flick of a trackpad, is one move, and slides that coast follow
 * by the pixel. A slide that scrolls goes first, and at an end the page scrolls on.
 */
export class Wheel extends Feature {
  static override applies = ({ host, moves }: Slider): boolean => moves && host.wheel;

  readonly #flick = new WheelGesture();
  readonly #pull = new WheelPull(this.slider);
  #time = -Infinity;
  /** The length of a notch, if the events since the last pause have all been a wheel's. */
  #notch = 0;
  /** Whether they have moved the slider, in which case their momentum must not scroll the page. */
  #used = false;

  override start(): void {
    this.listen(this.host, 'wheel', (event) => this.#turn(event), { passive: false });
    this.onEnd(() => this.#pull.end());
  }

  #turn(event: WheelEvent): void {
    const { host, navigation, strategy } = this.slider;
    const { deltaX, deltaY, deltaMode, timeStamp } = event;
    if (event.ctrlKey || event.defaultPrevented || Math.abs(deltaY) <= Math.abs(deltaX)) return;
    // One that cannot be cancelled is part of a scroll that began on the page, unless it began in a slide.
    if (!event.cancelable && !(this.#flick.yielded && timeStamp - this.#time < LATCH_MS)) return;
    this.#note(event);
    const isTaken = isWheelTaken(event, host, true);
    const flicked = this.#flick.add(timeStamp, deltaY, 0, isTaken);
    const { yielded } = this.#flick;
    if (isTaken && (yielded || this.#notch)) return;

    const direction = Math.sign(deltaY);
    // A notch is too short to reach the next slide, so it pulls only slides that may rest anywhere.
    const pulls = strategy('coasting') && (!this.#notch || host.snap === 'none');
    const hasRoom = pulls ? this.#pull.hasRoom(direction) : this.#hasPage(direction);
    const moves = hasRoom && !yielded;
    if (moves && pulls) {
      this.#pull.by(pixelsOf(deltaY, deltaMode));
      this.#used = true;
    } else if (moves && (this.#notch || flicked)) {
      this.#used = navigation.step(direction, 'swipe');
    }
    if (this.#notch ? hasRoom && (this.#used || yielded) : hasRoom || this.#used) event.preventDefault();
  }

  /** Tells a wheel's notches from a trackpad's stream. */
  #note({ deltaY, deltaMode, timeStamp }: WheelEvent): void {
    const isFirst = timeStamp - this.#time > STREAM_MS;
    this.#time = timeStamp;
    this.#used &&= !isFirst;
    const length = Math.abs(deltaY);
    if (isFirst) this.#notch = deltaMode || length >= MIN_NOTCH_PX || length === MACOS_NOTCH_PX ? length : 0;
    else if (length % this.#notch) this.#notch = 0;
  }

  #hasPage(direction: number): boolean {
    const { host, navigation } = this.slider;
    const { page, layout, between } = navigation.view;
    return (
      !!between || host.wrap || host.ticker || (page + direction >= 0 && page + direction < layout.pageCount)
    );
  }
}
