// Whether the stylesheet's scroller can stand in for a slider.
import { hasNeedThat } from '../../../core/loader.js';
import type { Host } from '../../../core/host.js';
import { isForeign, languageOf } from '../../../dom/language.js';
import { NEAR_MARGIN } from '../../../dom/watchers.js';
import type { Layout } from '../../../model/layout.js';

const PER_WIDTH_ATTRIBUTES = ['columns', 'arrows', 'pagination', 'pagination-side'];
/** CSS knows only the named breakpoints. */
const NEEDS_MEASURING = /@|\d(px)?\s*:/i;
/** The stylesheet displays no more children than these. */
const MAX_DISPLAYED = 51;

export const hasStylesheet = (host: Host): boolean =>
  !!getComputedStyle(host).getPropertyValue('--_slider-view');

export function isNear(host: Host): boolean {
  const { top, bottom, width } = host.getBoundingClientRect();
  return width > 0 && bottom > -innerHeight * NEAR_MARGIN && top < innerHeight * (1 + NEAR_MARGIN);
}

/** Going by the markup alone, whether a slider has to be drawn even where nobody sees it. */
export function needsDrawing(host: Host): boolean {
  const isNamed = host.hasAttribute('aria-label') || host.hasAttribute('aria-labelledby');
  return (
    PER_WIDTH_ATTRIBUTES.some((name) => NEEDS_MEASURING.test(host.getAttribute(name) ?? '')) ||
    hasNeedThat(host, ({ wakes }) => wakes) ||
    // A clip in a slide that is out of view has to be kept quiet.
    !!host.querySelector('[autoplay]') ||
    // The slide around it comes into view with no warning.
    !!host.parentElement?.closest('image-slider') ||
    // The name would be in English.
    (!isNamed && isForeign(languageOf(host)))
  );
}

/** Whether the scroller shows the slides and the columns that the slider has worked out for itself. */
export function agreesWithScroller(
  host: Host,
  layout: Layout,
  slides: { indexOf(child: HTMLElement): number },
): boolean {
  const columns = Number(getComputedStyle(host).getPropertyValue('--_slider-columns'));
  const displayed = [...host.children].slice(0, MAX_DISPLAYED) as HTMLElement[];
  return (
    // A stack shows more than its one column.
    columns === (layout.stacked ? 1 : layout.view) &&
    displayed.every((child) => slides.indexOf(child) < 0 || getComputedStyle(child).display !== 'none')
  );
}
