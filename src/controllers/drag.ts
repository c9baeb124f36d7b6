import { pathUpTo, takesOwnInput } from '../dom/event-path.js';
import { windowOf } from '../dom/watchers.js';
import { landingPage, type Sample, speedOf } from '../model/flick.js';
import type { Arrangement } from './arrangement.js';
import { Controller, type Host } from './controller.js';
import type { Frames } from './frames.js';
import type { Navigation } from './navigation.js';
import type { Track } from './track.js';

/** A pointer that has moved less than this is still making a click. */
const SLOP_PX = 6;

/** The move with which a slider took a gesture. An inner slider hears it first, and outer ones give way. */
const claimed = new WeakSet<Event>();

interface Gesture {
  down: PointerEvent;
  samples: Sample[];
  /** Px per frame length, known once the gesture has turned out to be a drag. */
  scale?: number;
  listening: AbortController;
}

/** Lets a mouse, a finger or a pen pull the slides. */
export class Drag extends Controller<{ noSwipe: boolean }> {
  #gesture?: Gesture;
  #swallowsClick = false;

  constructor(
    host: Host & { noSwipe: boolean },
    private readonly arrangement: Arrangement,
    private readonly navigation: Navigation,
    private readonly frames: Frames,
    private readonly track: Track,
  ) {
    super(host);
  }

  protected override start(): void {
    const { host } = this;
    const { track } = this.frames;
    this.listen(track, 'pointerdown', (event) => this.#press(event));
    this.listen(host, 'pointerdown', () => (this.#swallowsClick = false), { capture: true });
    this.listen(host, 'click', (event) => this.#swallowClick(event), { capture: true });
    // Safari on iOS goes on scrolling the page under a slanted swipe unless this is cancelled.
    this.listen(track, 'touchmove', (event) => this.#preventIfDragging(event), { passive: false });
  }

  protected override stop(): void {
    this.#end();
  }

  #press(down: PointerEvent): void {
    if (this.#gesture) return;
    const { vertical } = this.arrangement.axis;
    const refused = this.host.noSwipe || !down.isPrimary || down.button || down.defaultPrevented;
    if (refused || this.navigation.view.layout.pageCount < 2) return;
    const isOwnInput = (element: Element): boolean =>
      takesOwnInput(element, vertical) || element.matches('[draggable=true]');
    if (pathUpTo(down, this.frames.track).some(isOwnInput)) return;

    const listening = new AbortController();
    const gesture = (this.#gesture = { down, samples: [{ time: down.timeStamp, distance: 0 }], listening });
    const window = windowOf(this.host);
    const options = { signal: listening.signal, capture: true };
    this.listen(window, 'pointermove', (event) => this.#move(gesture, event), options);
    this.listen(window, 'pointerup', (event) => this.#lift(gesture, event), options);
    // A second finger starts a pinch, which is the browser's.
    this.listen(window, ['pointerdown', 'pointercancel', 'contextmenu'], () => this.#end(), options);
    this.listen(window, 'dragstart', (event) => event.preventDefault(), options);
    this.listen(window, 'selectstart', (event) => this.#preventIfDragging(event), options);
    if (this.track.moving) this.track.grab();
  }

  /** How far the pointer has pulled the track forward, and how far it has strayed across, in px. */
  #travelOf({ down }: Gesture, event: PointerEvent): [along: number, across: number] {
    const { vertical, sign } = this.arrangement.axis;
    const [x, y] = [down.clientX - event.clientX, down.clientY - event.clientY];
    return vertical ? [y, x] : [x * sign, y];
  }

  #move(gesture: Gesture, event: PointerEvent): void {
    if (event.pointerId !== gesture.down.pointerId) return;
    const [distance, across] = this.#travelOf(gesture, event);
    gesture.samples.push({ time: event.timeStamp, distance });
    if (!gesture.scale) {
      if (Math.hypot(distance, across) < SLOP_PX) return;
      if (claimed.has(event) || Math.abs(across) > Math.abs(distance)) return this.#end();
      claimed.add(event);
      this.#beginDrag(gesture);
    }
    // A script has moved the slider, or the button was let go where no event could tell.
    if (!this.track.grip || !event.buttons) return this.#end();
    this.track.pull(distance / gesture.scale!);
  }

  #beginDrag(gesture: Gesture): void {
    const { track, byIndex } = this.frames;
    const { index, layout } = this.navigation.view;
    const side = this.arrangement.axis.vertical ? 'height' : 'width';
    // Measured on screen, so the slides stay under the pointer inside a scaled ancestor.
    const box = (layout.cards ? byIndex.get(index)!.element : track).getBoundingClientRect();
    gesture.scale = box[side] / (layout.cards ? 1 : layout.view);
    this.#swallowsClick = true;
    track.classList.add('dragging');
    // Only a real pointer can be captured, and a finger is captured already.
    if (gesture.down.isTrusted && gesture.down.pointerType !== 'touch') {
      track.setPointerCapture(gesture.down.pointerId);
      this.host.ownerDocument.getSelection()?.removeAllRanges();
    }
    if (!this.track.grip) this.track.grab();
  }

  #lift(gesture: Gesture, event: PointerEvent): void {
    if (event.pointerId !== gesture.down.pointerId) return;
    const { scale, samples } = gesture;
    const origin = this.track.grip?.origin;
    if (!scale || !origin) return this.#end();
    const [distance] = this.#travelOf(gesture, event);
    const speed = speedOf([...samples, { time: event.timeStamp, distance }]);
    const page = landingPage(this.navigation.view.layout, { origin, distance, speed, scale });
    if (page !== undefined) this.navigation.goToPage(page, 'swipe');
    this.#end(speed / scale);
  }

  #end(speed = 0): void {
    this.#gesture?.listening.abort();
    this.#gesture = undefined;
    this.frames.track.classList.remove('dragging');
    if (this.track.grip) this.track.release(speed);
  }

  #preventIfDragging(event: Event): void {
    if (this.#gesture?.scale && event.cancelable) event.preventDefault();
  }

  #swallowClick(event: MouseEvent): void {
    // A click from the keyboard or a script has no `detail`.
    if (!this.#swallowsClick || !event.detail) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}
