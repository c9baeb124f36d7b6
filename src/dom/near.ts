/** Within this share of the screen's height a slider is near: enough to be ready at a reading pace. */
export const NEAR_MARGIN = 0.5;

/** For an observer that reports what is within `share` of a screen from the screen. */
export function marginOf(share: number): IntersectionObserverInit {
  // The first also holds for a page that scrolls in a box. Given both, a browser would widen the screen twice.
  const kind = 'scrollMargin' in (globalThis.IntersectionObserver?.prototype ?? {}) ? 'scroll' : 'root';
  return { [`${kind}Margin`]: `${share * 100}%` };
}
