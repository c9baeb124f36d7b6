import { scrollIntoView } from '../../dom/platform.js';
import { prefersReducedMotion } from '../../dom/watchers.js';

/** Scrolls a strip so that a button is in its middle. Not `scrollIntoView`, which would scroll the page as well. */
export function centre(button: HTMLElement, mayGlide: boolean): void {
  const strip = button.parentElement!;
  const { clientWidth, clientHeight } = strip;
  if (strip.scrollWidth <= clientWidth && strip.scrollHeight <= clientHeight) return;
  const left = button.offsetLeft + (button.offsetWidth - clientWidth) / 2;
  const top = button.offsetTop + (button.offsetHeight - clientHeight) / 2;
  // A long glide would keep the focused button out of sight.
  const isNear =
    Math.abs(left - strip.scrollLeft) < clientWidth && Math.abs(top - strip.scrollTop) < clientHeight;
  const glides = mayGlide && isNear && !prefersReducedMotion(strip);
  strip.scrollTo({ left, top, behavior: glides ? 'smooth' : 'instant' });
}

/** Scrolls the page too, where it must, so that a button is in sight. */
export function reveal(button: HTMLElement): void {
  centre(button, false);
  scrollIntoView(button, { block: 'nearest', inline: 'nearest' });
}
