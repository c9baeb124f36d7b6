import { Feature, type Slider } from '../../core/feature.js';
import { addFeature } from '../../core/registry.js';
import { pathUpTo, takesOwnInput } from '../../dom/event-path.js';
import { Gesture } from './gesture.js';
import { styles } from './styles.js';

/** Lets a mouse, a finger or a pen pull the slides. */
class Drag extends Feature {
  static override styles = styles;
  static override applies = ({ host, moves }: Slider): boolean => moves && !host.noSwipe;

  override readonly mode = 'swipes';
  /** The last one, which may be over. */
  #gesture?: Gesture;

  override start(): void {
    const { host, slider } = this;
    const { track } = slider.frames;
    this.listen(track, 'pointerdown', (event) => this.#press(event));
    this.listen(host, 'pointerdown', () => this.#gesture?.active || (this.#gesture = undefined), {
      capture: true,
    });
    this.listen(host, 'click', (event) => this.#swallowClick(event), { capture: true });
    // Safari on iOS goes on scrolling the page under a slanted swipe unless this is cancelled.
    this.listen(track, 'touchmove', (event) => this.#gesture?.preventIfDragging(event), { passive: false });
    this.onEnd(() => this.#gesture?.finish());
  }

  #press(down: PointerEvent): void {
    if (this.#gesture || !down.isPrimary || down.button || down.defaultPrevented) return;
    const { arrangement, frames } = this.slider;
    const isOwnInput = (element: Element): boolean =>
      takesOwnInput(element, arrangement.axis.vertical) || element.matches('[draggable=true]');
    if (!pathUpTo(down, frames.track).some(isOwnInput)) this.#gesture = new Gesture(this.slider, down);
  }

  #swallowClick(event: MouseEvent): void {
    // A click from the keyboard or a script has no `detail`.
    if (!this.#gesture?.dragged || !event.detail) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

addFeature(Drag);
