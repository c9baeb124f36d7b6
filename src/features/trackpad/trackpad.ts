import { Feature, type Slider } from '../../core/feature.js';
import { isWheelTaken } from '../../dom/event-path.js';
import { isZoomed } from '../../dom/watchers.js';
import { pixelsOf, WheelGesture } from '../../model/wheel-gesture.js';

/** Makes one move of a sideways trackpad flick. A vertical wheel is always the page's. */
export class Trackpad extends Feature {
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
    // Slides that coast follow the trackpad by the pixel.
    if (this.slider.strategy('coasting')) return;
    const { deltaX, deltaY, deltaMode, timeStamp } = event;
    const gesture = this.#gesture;
    const isTaken = !!deltaX && isWheelTaken(event, this.host, false);
    const direction = gesture.add(
      timeStamp,
      pixelsOf(deltaX, deltaMode),
      pixelsOf(deltaY, deltaMode),
      isTaken,
    );
    // Also keeps the browser from going back in history, and an outer slider from moving.
    if (gesture.sideways && !(gesture.yielded && isTaken)) event.preventDefault();
    if (direction) this.slider.navigation.step(direction * sign, 'swipe');
  }
}
