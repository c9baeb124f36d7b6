import type { Slider } from '../../core/feature.js';
import { keepMoves } from '../../dom/ancestors.js';
import { emit } from '../../dom/emit.js';
import { takesScroll } from '../../dom/event-path.js';
import { Scope } from '../../dom/scope.js';
import { windowOf } from '../../dom/watchers.js';
import { type Sample, speedOf } from '../../model/speed.js';
import { landingPage } from './flick.js';

/** A pointer that has moved less than this is still making a click. */
const SLOP_PX = 6;

/** The move with which a slider took a gesture. An inner slider hears it first, and outer ones give way. */
const claimed = new WeakSet<Event>();

/** One pointer on the slides, from its press until it lifts or turns out to be someone else's. */
export class Gesture extends Scope {
  active = true;
  readonly #samples: Sample[];
  /** Px per frame length, known once the gesture has turned out to be a drag. */
  #scale = 0;
  #willReport = false;

  /** `path` are the elements under the pointer. `countsOn` says that a flick adds to the move under way. */
  constructor(
    private readonly slider: Slider,
    private readonly down: PointerEvent,
    private readonly path: Element[],
    private readonly countsOn: boolean,
  ) {
    super();
    this.#samples = [{ time: down.timeStamp, distance: 0 }];
    const window = windowOf(slider.host);
    const options = { capture: true };
    this.listen(window, 'pointermove', (event) => this.#move(event), options);
    this.listen(window, 'pointerup', (event) => this.#lift(event), options);
    // A second finger starts a pinch, which is the browser's.
    this.listen(window, ['pointerdown', 'pointercancel', 'contextmenu'], () => this.finish(), options);
    this.listen(window, 'dragstart', (event) => event.preventDefault(), options);
    this.listen(window, 'selectstart', (event) => this.preventIfDragging(event), options);
    // From the press on, since a drawer that has followed the first few px may take the rest for a flick.
    keepMoves(this, slider.host);
    if (slider.track.moving) slider.track.grab();
  }

  get dragged(): boolean {
    return this.#scale > 0;
  }

  finish(speed = 0): void {
    const { frames, track } = this.slider;
    this.active = false;
    this.end();
    frames.track.classList.remove('dragging');
    if (track.grip) track.release(speed);
  }

  preventIfDragging(event: Event): void {
    if (this.active && this.dragged && event.cancelable) event.preventDefault();
  }

  /** Notes how far the pointer has pulled the track forward, and gives that and how far it has strayed, in px. */
  #sample({ clientX, clientY, timeStamp: time }: PointerEvent): [along: number, across: number] {
    const { vertical, sign } = this.slider.arrangement.axis;
    const [x, y] = [this.down.clientX - clientX, this.down.clientY - clientY];
    const distance = vertical ? y : x * sign;
    this.#samples.push({ time, distance });
    return [distance, vertical ? x : y];
  }

  #move(event: PointerEvent): void {
    if (event.pointerId !== this.down.pointerId) return;
    const { host, track } = this.slider;
    const [distance, across] = this.#sample(event);
    if (!this.dragged) {
      if (Math.hypot(distance, across) < SLOP_PX) return;
      if (claimed.has(event) || Math.abs(across) > Math.abs(distance) || this.#scrolls(distance))
        return this.finish();
      this.#scale = this.#measureScale();
      // Slides with no size, as in a test DOM, would be pulled without end.
      if (!this.dragged) return this.finish();
      claimed.add(event);
      this.#beginDrag();
    }
    // A script has moved the slider, or the button was let go where no event could tell.
    if (!track.grip || !event.buttons) return this.finish();
    track.pull(distance / this.#scale);
    if (this.#willReport) return;
    this.#willReport = true;
    windowOf(host).requestAnimationFrame(() => {
      this.#willReport = false;
      if (this.active) emit(host, 'slider-drag', { position: host.position });
    });
  }

  /** A box in the slide scrolls to its end first. Past the end of an upright slider, a finger scrolls the page. */
  #scrolls(distance: number): boolean {
    const { vertical, sign } = this.slider.arrangement.axis;
    if (this.path.some((element) => takesScroll(element, vertical, distance * sign))) return true;
    const { layout, page, between } = this.slider.navigation.view;
    const isTrapped = !between && layout.limit(page + Math.sign(distance)) === page;
    return isTrapped && this.down.pointerType === 'touch' && vertical;
  }

  /** Measured on screen, so the slides stay under the pointer inside a scaled ancestor. */
  #measureScale(): number {
    const { frames, navigation, arrangement } = this.slider;
    const { index, layout } = navigation.view;
    const box = (layout.stacked ? frames.byIndex.get(index)!.box : frames.track).getBoundingClientRect();
    return box[arrangement.axis.vertical ? 'height' : 'width'] / (layout.stacked ? 1 : layout.view);
  }

  #beginDrag(): void {
    const { host, frames, track } = this.slider;
    const { isTrusted, pointerType, pointerId } = this.down;
    frames.track.classList.add('dragging');
    // Only a real pointer can be captured, and a finger is captured already.
    if (isTrusted && pointerType !== 'touch') {
      frames.track.setPointerCapture(pointerId);
      host.ownerDocument.getSelection()?.removeAllRanges();
    }
    if (!track.grip) track.grab();
  }

  #lift(event: PointerEvent): void {
    if (event.pointerId !== this.down.pointerId) return;
    const { navigation, track } = this.slider;
    const scale = this.#scale;
    const origin = track.grip?.origin;
    if (!scale || !origin) return this.finish();
    const [distance] = this.#sample(event);
    const speed = speedOf(this.#samples);
    const duration = event.timeStamp - this.down.timeStamp;
    const chosen = this.countsOn ? navigation.view.page : undefined;
    const page = landingPage(navigation.view.layout, { origin, distance, speed, scale, duration, chosen });
    if (page !== undefined && !this.slider.strategy('coasting')) navigation.goToPage(page, 'swipe');
    this.finish(speed / scale);
  }
}
