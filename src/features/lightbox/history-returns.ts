// Going back through the history without a router's noticing.
import { returnHearers, tellOfReturn } from '../../dom/lightbox-seam.js';

const TURBO_LEAVES = 'turbo:before-cache';

/** Going back takes a moment, and the next entry must wait for it. */
let settled: Promise<unknown> = Promise.resolve();

/** Runs a step once those before it have ended. A sandbox may refuse any of them. */
export function inTurn(step: () => unknown): void {
  settled = settled.then(step).catch(() => {});
}

/**
 * Calls `then` after the next move through the history, unless the result is called first. A return to `address` is
 * kept from the listeners that come later.
 */
export function onReturn(window: Window, address: string, then: (isThere: boolean) => void): () => void {
  // The element may lie in a frame, which has a window of its own.
  window.addEventListener('popstate', tellOfReturn, true);
  const isThere = (): boolean => window.location.href === address;
  const hear = (event: Event): void => {
    if (event.target !== window) return;
    stop();
    if (isThere()) event.stopImmediatePropagation();
    then(isThere());
  };
  // Turbo, if it listens before us, takes the return for the page's end, and would have the page tear itself down.
  const keepPage = (event: Event): unknown => isThere() && event.stopImmediatePropagation();
  const stop = (): void => {
    returnHearers.delete(hear);
    window.removeEventListener(TURBO_LEAVES, keepPage, true);
  };
  returnHearers.add(hear);
  window.addEventListener(TURBO_LEAVES, keepPage, true);
  return stop;
}

/** Routers wrap the methods of the `history` object, and not those of its prototype. */
export function writeEntry(
  window: Window,
  how: 'pushState' | 'replaceState',
  state: unknown,
  address: string,
): void {
  History.prototype[how].call(window.history, state, '', address);
}
