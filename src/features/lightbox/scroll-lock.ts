import { adoptRules, windowOf } from '../../dom/platform.js';

/** Stops the page's scrolling until the result is called. The scrollbar keeps its room, and no element is written to. */
export function lockScrolling(element: Element): () => void {
  const window = windowOf(element);
  const root = element.ownerDocument.documentElement;
  // The body's overflow is the window's, unless the root has one of its own.
  const scroller = getComputedStyle(root).overflow === 'visible' ? 'body' : 'html';
  const gutter = window.innerWidth > root.clientWidth ? 'html{scrollbar-gutter:stable}' : '';
  return adoptRules(element, `${scroller}{overflow:hidden!important}${gutter}`);
}
