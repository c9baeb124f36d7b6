import { marginOf } from './near.js';
import { intersectionObserver, mediaQuery, resizeObserver, viewportOf, windowOf } from './platform.js';

export { NEAR_MARGIN } from './near.js';
export { windowOf };

/** Reports whether an element is within `share` of a screen from the screen, until the result is called. */
export function watchVisibility(
  element: Element,
  share: number,
  onChange: (visible: boolean, box: DOMRectReadOnly) => void,
): () => void {
  const observer = intersectionObserver(
    element,
    (sightings) => {
      const { isIntersecting, boundingClientRect } = sightings.at(-1)!;
      onChange(isIntersecting, boundingClientRect);
    },
    marginOf(share),
  );
  observer.observe(element);
  return () => observer.disconnect();
}

export const reducedMotionQuery = (element: Element): MediaQueryList =>
  mediaQuery(element, '(prefers-reduced-motion: reduce)');

export const prefersReducedMotion = (element: Element): boolean => reducedMotionQuery(element).matches;

/** A resize has changed something in this frame, which may give any watcher new elements. */
let hasChanged = false;

/** Watches the sizes of a changing set of elements. */
export class SizeWatcher {
  readonly #observer: ResizeObserver;
  readonly #window: typeof window;
  #watched = new Set<Element>();
  #resting = 0;

  /** `onResize` gives true when it changed something, which may resize the elements again. */
  constructor(host: Element, onResize: () => boolean | void) {
    this.#window = windowOf(host);
    this.#observer = resizeObserver(host, () => {
      if (!onResize()) return;
      hasChanged = true;
      requestAnimationFrame(() => (hasChanged = false));
      this.#rest();
    });
  }

  watch(elements: Iterable<Element>): void {
    const before = this.#watched;
    this.#watched = new Set(elements);
    if (this.#resting) return;
    if (hasChanged) return this.#rest();
    for (const element of before) if (!this.#watched.has(element)) this.#observer.unobserve(element);
    for (const element of this.#watched) if (!before.has(element)) this.#observer.observe(element);
  }

  stop(): void {
    this.#window.cancelAnimationFrame(this.#resting);
    this.#observer.disconnect();
  }

  // A second resize within one frame is reported to the page as an error, so sit the frame out.
  #rest(): void {
    this.stop();
    this.#resting = this.#window.requestAnimationFrame(() => {
      this.#resting = 0;
      for (const element of this.#watched) this.#observer.observe(element);
    });
  }
}

/** While the page is pinched larger, gestures are for panning it. */
export const isZoomed = (element: Element): boolean => viewportOf(element).scale > 1.01;
