import { Feature, type Slider } from '../../core/feature.js';
import { pathUpTo, scrollRangeOf, takesOwnGesture } from '../../dom/event-path.js';
import { viewportOf } from '../../dom/platform.js';
import { isZoomed } from '../../dom/watchers.js';
import type { ChangeCause } from '../../model/events.js';
import { Gesture } from './gesture.js';
import { styles } from './styles.js';

/** The height of a video's own controls, in the browser that has the tallest. */
const CONTROL_BAR_PX = 72;
/** The same for a scrollbar, which may lie over the content. */
const SCROLLBAR_PX = 20;

/** Lets a mouse, a finger or a pen pull the slides. */
export class Drag extends Feature {
  static override styles = styles;
  static override applies = ({ host, moves }: Slider): boolean => moves && !host.noSwipe;

  /** The last one, which may be over. */
  #gesture?: Gesture;
  #lastCause?: ChangeCause;

  /** Without this class the browser may take a touch: to pan a zoomed page, or to scroll on past an upright slider's end. */
  override get className(): string | false {
    const { layout, page } = this.slider.navigation.view;
    const isAtEnd = !layout.loops && page % (layout.pageCount - 1) === 0;
    return !isZoomed(this.host) && !(isAtEnd && this.slider.arrangement.axis.vertical) && 'swipes';
  }

  override start(): void {
    const { host, slider } = this;
    const { viewport } = slider.frames;
    this.listen(viewport, 'pointerdown', (event) => this.#press(event));
    this.listen(host, 'pointerdown', () => this.#forgetEndedGesture(), { capture: true });
    this.listen(host, 'click', (event) => this.#swallowClick(event), { capture: true });
    // Keeps a touch that the browser may take. Safari on iOS also scrolls the page under a slanted swipe.
    this.listen(viewport, 'touchmove', (event) => this.#gesture?.preventIfDragging(event), {
      passive: false,
    });
    this.listen(viewportOf(host), 'resize', () => slider.near && host.requestUpdate());
    this.onEnd(() => this.#gesture?.finish());
  }

  override moved(cause: ChangeCause): void {
    this.#lastCause = cause;
  }

  #forgetEndedGesture(): void {
    if (!this.#gesture?.active) this.#gesture = undefined;
  }

  #press(down: PointerEvent): void {
    if (this.#gesture || !down.isPrimary || down.button || down.defaultPrevented) return;
    if (down.pointerType === 'touch' && isZoomed(this.host)) return;
    const { frames, track } = this.slider;
    const isOwn = (element: Element): boolean =>
      takesOwnGesture(element) ||
      (down.pointerType === 'mouse' && this.#keepsMouse(element, down)) ||
      element.matches('[draggable=true]') ||
      (element.matches('[controls]') &&
        down.clientY > element.getBoundingClientRect().bottom - CONTROL_BAR_PX);
    const path = pathUpTo(down, frames.viewport);
    // A visitor who flicks just as autoplay moves on wants that same page.
    const countsOn = track.moving && this.#lastCause !== 'autoplay';
    if (!path.some(isOwn)) this.#gesture = new Gesture(this.slider, down, path, countsOn);
  }

  /** In a box that scrolls, a mouse selects text. Where that box is the whole slide, only its scrollbar keeps the mouse. */
  #keepsMouse(element: Element, { clientX, clientY }: PointerEvent): boolean {
    const { arrangement, navigation } = this.slider;
    const { vertical } = arrangement.axis;
    if (!scrollRangeOf(element, vertical)) return false;
    const { left, right, bottom } = element.getBoundingClientRect();
    const fromBar = vertical ? Math.min(clientX - left, right - clientX) : bottom - clientY;
    return fromBar < SCROLLBAR_PX || navigation.slides.indexOf(element) < 0;
  }

  #swallowClick(event: MouseEvent): void {
    // A click from the keyboard or a script has no `detail`.
    if (!this.#gesture?.dragged || !event.detail) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}
