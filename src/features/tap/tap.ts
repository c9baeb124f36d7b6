import { css } from 'lit';
import { Feature, type Slider } from '../../core/feature.js';
import { keepClick } from '../../dom/ancestors.js';
import { hasModifier, isOnControl, pathUpTo } from '../../dom/event-path.js';

/** A press that lasts this long, while the slider plays, was meant to hold it. */
const LONG_PRESS_MS = 500;
/** A pointer that has gone further was selecting text, or trying to swipe. */
const MAX_TRAVEL_PX = 10;
/** With `sides`, the share of the view that goes back. */
const BACK_SHARE = 1 / 3;

/** `tap`: a click on a slide makes it current, or goes back or on. */
export class Tap extends Feature {
  static override styles = css`
    /* Two quick taps are two moves, and neither a zoom nor a selection. */
    .tap-sides .viewport {
      -webkit-user-select: none;
      user-select: none;
      -webkit-tap-highlight-color: #0000;
    }
    .tap-sides:not(.swipes) .viewport {
      touch-action: manipulation;
    }
  `;
  static override applies = ({ host, moves }: Slider): boolean => moves && host.tap !== 'none';

  #press?: PointerEvent;

  override get className(): string {
    return `tap-${this.host.tap}`;
  }

  override start(): void {
    const { viewport, track } = this.slider.frames;
    this.listen(viewport, 'pointerdown', (press) => (this.#press = press), { capture: true });
    // The track hears a click before the lightbox does. Only the viewport hears one on a slide that peeks in.
    for (const box of [track, viewport]) this.listen(box, 'click', (click) => this.#take(click));
  }

  #take(click: MouseEvent): void {
    if (!this.#isTap(click)) return;
    if (this.host.tap === 'sides') this.#step(click);
    else if (!this.#select(click)) return;
    // The lightbox, and a slider around this one, leave such a click alone.
    click.preventDefault();
    keepClick(click);
  }

  #isTap(click: MouseEvent): boolean {
    const { viewport } = this.slider.frames;
    if (click.defaultPrevented || hasModifier(click) || isOnControl(click, viewport)) return false;
    if (pathUpTo(click, viewport).some((element) => element.matches('[controls]'))) return false;
    const press = this.#press;
    // A click from a screen reader or a script has no press.
    if (!press || !click.detail) return true;
    const wasHold = this.host.playing && click.timeStamp - press.timeStamp >= LONG_PRESS_MS;
    return (
      !wasHold && Math.hypot(click.clientX - press.clientX, click.clientY - press.clientY) <= MAX_TRAVEL_PX
    );
  }

  #step({ clientX, clientY, detail }: MouseEvent): void {
    const { frames, arrangement, navigation } = this.slider;
    const { vertical, sign } = arrangement.axis;
    const { left, right, top, width, height } = frames.viewport.getBoundingClientRect();
    const share = vertical ? (clientY - top) / height : (sign > 0 ? clientX - left : right - clientX) / width;
    navigation.step(detail && share < BACK_SHARE ? -1 : 1, 'slide');
  }

  /** Slides that only peek in are brought forward with or without `tap`, and not here. */
  #select(click: MouseEvent): boolean {
    const { navigation } = this.slider;
    const index = navigation.indexContaining(click.target as Node);
    const { visible, index: current } = navigation.view;
    if (index === current || !visible.includes(index)) return false;
    navigation.goToSlide(index, 'slide');
    return true;
  }
}
