import { css } from 'lit';
import { emit } from '../../dom/emit.js';
import { animate } from '../../dom/platform.js';
import type { AutoplayDetail } from '../../model/events.js';

export const clockBarStyles = css`
  .bar {
    display: block;
    height: 100%;
    background: var(--slider-accent, currentColor);
    transform: scaleX(0);
    transform-origin: left;
  }
  .bar:dir(rtl) {
    transform-origin: right;
  }
  [aria-current='true'] .bar {
    transform: none;
  }
`;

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
