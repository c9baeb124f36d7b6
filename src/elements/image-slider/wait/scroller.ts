import { isSlide } from '../../../dom/slides.js';

export interface ScrollerState {
  /** The slide to which a visitor has scrolled, if they have. */
  index?: number;
  /** It is at no place where it snaps, so a finger holds it or it is on its way. */
  isBetween?: boolean;
}

export function readScroller(slider: Element): ScrollerState {
  const vertical = slider.scrollTop > 0;
  const scrolled = Math.abs(slider.scrollLeft) + slider.scrollTop;
  if (!scrolled) return {};
  const shown = (parent: Element): HTMLElement[] =>
    [...parent.children].flatMap((child) =>
      getComputedStyle(child).display === 'contents'
        ? shown(child)
        : isSlide(child) && child.offsetWidth
          ? child
          : [],
    );
  const starts = shown(slider).map((slide) =>
    vertical ? slide.offsetTop : slide.offsetLeft + (slider.scrollLeft < 0 ? slide.offsetWidth : 0),
  );
  const [length, view] = vertical
    ? [slider.scrollHeight, slider.clientHeight]
    : [slider.scrollWidth, slider.clientWidth];
  const ahead = starts.map((start) => Math.abs(start - starts[0]!) - scrolled);
  // At the end, the slide that leads may belong to the page before the last.
  const isAtEnd = scrolled > length - view - 1;
  const misses = ahead.map(Math.abs);
  const least = Math.min(...misses);
  const isBetween = least > 1.5 && !isAtEnd;
  // Where the browser can, the stylesheet has scrolled to the page of `index`.
  const written = ahead[parseInt(slider.getAttribute('index')!)]!;
  if (written > -1 && written < view - 1) return { isBetween };
  return { isBetween, index: Math.max(isAtEnd ? starts.length - 1 : misses.indexOf(least), 0) };
}
