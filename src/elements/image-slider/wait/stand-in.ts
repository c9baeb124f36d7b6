// Whether the stylesheet's scroller can stand in for a slider.
import { settingsOf } from '../../../core/arrangement.js';
import { effectOf } from '../../../core/effects.js';
import { MAX_FULLY_FRAMED } from '../../../core/frames.js';
import { hasNeedThat } from '../../../core/loader.js';
import type { Host } from '../../../core/host.js';
import { isForeign, languageOf } from '../../../dom/language.js';
import { NEAR_MARGIN } from '../../../dom/near.js';
import { mediaQuery } from '../../../dom/platform.js';
import { isSlide } from '../../../dom/slides.js';
import { SLIDE } from '../../../model/effect.js';
import { Layout } from '../../../model/layout.js';
import { rulesOf } from '../../../model/per-width.js';

const PER_WIDTH_ATTRIBUTES = ['columns', 'arrows', 'pagination', 'pagination-side'];
/** CSS knows only the named breakpoints. */
const NEEDS_MEASURING = /@|\d(px)?\s*:/i;
/** The stylesheet displays no more children than these. */
const MAX_DISPLAYED = MAX_FULLY_FRAMED + 1;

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

export interface Place {
  index: number;
  slide?: HTMLElement;
}

interface Tally {
  place: Place;
  columns: number;
  layout: Layout;
}

/**
 * The slider's layout from its markup alone, since most far sliders are never seen and so need no engine.
 * Gives nothing if the scroller shows other slides or columns than the slider would.
 */
export function tallyOf(host: Host): Tally | undefined {
  const children = [...host.children];
  const slides = children.filter((child) => isSlide(child));
  const rule = rulesOf(host.columns).findLast(
    ({ from }) => !from || mediaQuery(host, `(min-width:${from}px)`).matches,
  );
  const style = getComputedStyle(host);
  const measured = {
    columns: Number(style.getPropertyValue('--slider-columns') || (rule?.value ?? 1)),
    overhang: 0,
  };
  const settings = settingsOf(host, slides.length, effectOf(host) ?? SLIDE, measured);
  const layout = new Layout(settings);
  const index = Number(host.getAttribute('index'));
  const agrees =
    (!index || slides[index]) &&
    // A stack shows more than its one column.
    Number(style.getPropertyValue('--_slider-columns')) === (layout.stacked ? 1 : layout.view) &&
    children
      .slice(0, MAX_DISPLAYED)
      .every((child) => !isSlide(child) || getComputedStyle(child).display !== 'none');
  return agrees
    ? { place: { index, slide: slides[index] }, columns: Number(settings.columns), layout }
    : undefined;
}
