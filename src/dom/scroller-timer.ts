// After a second with no script, the stylesheet gives a scroller its arrows, which is costly on a long page.
// A script pauses the animation that times this. A rule that did so would have every slider styled again.
import { animationsOf } from './platform.js';

/** Ask a whole root at once, since asking each slider takes quadratic time. */
export const scrollerTimersOf = (owner: Element | Document | ShadowRoot): Animation[] =>
  animationsOf(owner).filter((each) => (each as CSSAnimation).animationName === 'slider-alone');

/** What has come stays until its slider is drawn, so that a late script changes no far slider. */
export function pauseScrollerTimers(root: Document | ShadowRoot): void {
  for (const timer of scrollerTimersOf(root)) if (timer.playState === 'running') timer.pause();
}
