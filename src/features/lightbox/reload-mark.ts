// A note, kept by the tab, that a page was unloaded with its lightbox open. The entry's state is not ours to write to.

export const MARK_KEY = 'image-slider-lightbox';

let mark: string | null | undefined;

/** The note, if this page is a reload of the one that wrote it. */
export function wasReloadedOpen(): string | null {
  if (mark !== undefined) return mark;
  try {
    const [{ type }] = performance.getEntriesByType('navigation') as [PerformanceNavigationTiming];
    mark = type === 'reload' ? sessionStorage.getItem(MARK_KEY) : null;
  } catch {
    // Storage is refused in a sandbox, and a test DOM has no timing.
    mark = null;
  }
  return mark;
}
