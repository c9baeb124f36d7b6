import { emit } from '../../dom/emit.js';
import { animate } from '../../dom/platform.js';
import type { AutoplayDetail } from '../../model/events.js';

/** Fills the bar of the current button as the slider's clock runs. While the clock is stopped, the bar is full. */
export class ClockBar {
  #animation?: Animation;

  follow(slider: HTMLElement | undefined, bar: Element | null): void {
    this.#animation?.cancel();
    if (slider && bar) emit(slider, 'slider-request', { onClock: (clock) => this.#fill(bar, clock) });
  }

  #fill(bar: Element, { state, duration, elapsed }: AutoplayDetail): void {
    if (state === 'stopped' || !duration) return;
    const animation = animate(bar, { transform: ['scaleX(0)', 'scaleX(1)'] }, { duration, fill: 'both' });
    this.#animation = animation;
    if (state === 'held') animation.pause();
    animation.currentTime = elapsed;
  }
}
