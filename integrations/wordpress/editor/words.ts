// Whether arrows on the slides would lie on words. The page has `has_words()` for this.
import type { RefObject } from 'react';
import { wp } from './wordpress.js';

const WORDS = `:is(p, h1, h2, h3, h4, h5, h6, pre, table, blockquote, .wp-block-list, .wp-block-button, .wp-block-post)`;
const NOT_THEIRS = '.wp-block-cover, figcaption, .components-placeholder';

function hasWords(slider: Element): boolean {
  return [...slider.querySelectorAll(WORDS)].some((each) => {
    if (slider.contains(each.closest(NOT_THEIRS))) return false;
    const copy = each.cloneNode(true) as Element;
    copy.querySelectorAll(NOT_THEIRS).forEach((inner) => inner.remove());
    return /\S/.test(copy.textContent);
  });
}

export function useHasWords(box: RefObject<HTMLElement | null>): boolean {
  const [found, setFound] = wp.element.useState(false);
  wp.element.useLayoutEffect(() => {
    const look = (): void => setFound(hasWords(box.current!));
    const observer = new MutationObserver(look);
    observer.observe(box.current!, { childList: true, characterData: true, subtree: true });
    look();
    return () => observer.disconnect();
  }, []);
  return found;
}
