import { isSlide } from './slides.js';

/** The slide to which a visitor has scrolled a slider that is still a plain scroller, if they have. */
export function scrolledIndexOf(slider: Element): number | undefined {
  const vertical = slider.scrollTop > 0;
  const scrolled = Math.abs(slider.scrollLeft) + slider.scrollTop;
  if (!scrolled) return undefined;
  const slides = [...slider.children].filter(isSlide).filter((slide) => slide.offsetWidth);
  const startOf = (slide: HTMLElement): number =>
    vertical ? slide.offsetTop : slide.offsetLeft + (slider.scrollLeft < 0 ? slide.offsetWidth : 0);
  const range = vertical
    ? slider.scrollHeight - slider.clientHeight
    : slider.scrollWidth - slider.clientWidth;
  // At the end, the slide that leads may belong to the page before the last.
  if (scrolled > range - 1) return Math.max(slides.length - 1, 0);
  const misses = slides.map((slide) => Math.abs(Math.abs(startOf(slide) - startOf(slides[0]!)) - scrolled));
  return misses.indexOf(Math.min(...misses));
}
