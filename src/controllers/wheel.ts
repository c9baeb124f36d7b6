import { pathUpTo, takesOwnInput } from '../dom/event-path.js';
import { WheelGesture } from '../model/wheel-gesture.js';
import type { Arrangement } from './arrangement.js';
import { Controller, type Host } from './controller.js';
import type { Navigation } from './navigation.js';

const PX_PER_LINE = 16;

/** Makes one move of a sideways trackpad flick. A vertical wheel is always the page's. */
export class Wheel extends Controller<{ noSwipe: boolean }> {
  readonly #gesture = new WheelGesture();

  constructor(
    host: Host & { noSwipe: boolean },
    private readonly arrangement: Arrangement,
    private readonly navigation: Navigation,
  ) {
    super(host);
  }

  protected override start(): void {
    // On the host, because a flick goes on when the pointer happens to lie over an arrow.
    this.listen(this.host, 'wheel', (event) => this.#turn(event), { passive: false });
  }

  #turn(event: WheelEvent): void {
    const { vertical, sign } = this.arrangement.axis;
    // With Ctrl it is a pinch.
    if (this.host.noSwipe || vertical || event.ctrlKey || event.defaultPrevented) return;
    if (this.navigation.view.layout.pageCount < 2) return;
    if (event.deltaX && pathUpTo(event, this.host).some((element) => takesOwnInput(element, false))) return;
    const unit = event.deltaMode ? PX_PER_LINE : 1;
    const direction = this.#gesture.add(event.timeStamp, event.deltaX * unit, event.deltaY * unit);
    // Also keeps the browser from going back in history, and an outer slider from moving.
    if (this.#gesture.sideways) event.preventDefault();
    if (direction) this.navigation.step(direction * sign, 'swipe');
  }
}
