import { Feature, type Slider } from '../../core/feature.js';
import { addFeature } from '../../core/registry.js';
import { pathUpTo, takesOwnGesture } from '../../dom/event-path.js';
import { isZoomed } from '../../dom/watchers.js';
import { WheelGesture } from '../../model/wheel-gesture.js';

const PX_PER_LINE = 16;

/** Makes one move of a sideways trackpad flick. A vertical wheel is always the page's. */
class Trackpad extends Feature {
  static override applies = ({ host, moves, near }: Slider): boolean => near && moves && !host.noSwipe;

  readonly #gesture = new WheelGesture();

  override start(): void {
    // On the host, because a flick goes on when the pointer happens to lie over an arrow.
    this.listen(this.host, 'wheel', (event) => this.#turn(event), { passive: false });
  }

  #turn(event: WheelEvent): void {
    const { vertical, sign } = this.slider.arrangement.axis;
    // With Ctrl it is a pinch.
    if (vertical || event.ctrlKey || isZoomed(this.host) || event.defaultPrevented) return;
    if (event.deltaX && pathUpTo(event, this.host).some((element) => takesOwnGesture(element, false))) return;
    const unit = event.deltaMode ? PX_PER_LINE : 1;
    const direction = this.#gesture.add(event.timeStamp, event.deltaX * unit, event.deltaY * unit);
    // Also keeps the browser from going back in history, and an outer slider from moving.
    if (this.#gesture.sideways) event.preventDefault();
    if (direction) this.slider.navigation.step(direction * sign, 'swipe');
  }
}

addFeature(Trackpad);
