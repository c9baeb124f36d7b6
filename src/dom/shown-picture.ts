// What a slide's picture is, for all that show it a second time.
import { candidatesOf } from '../model/srcset.js';
import { create } from './create.js';
import { pictureAttribute } from './lazy-loaders.js';
import { mediaQuery } from './platform.js';
import { findOwn } from './slides.js';

const PICTURES =
  ':is(slider-slide:is([src],[srcset]),img,video,[poster],svg):not(:is(svg,figcaption,[slot=caption]) *)';

/** Any other `<svg>` is an icon. */
const isDrawing = (svg: Element, slide: HTMLElement): boolean =>
  svg === slide || svg.matches('figure > *') || svg.getBoundingClientRect().width > slide.offsetWidth / 2;

/** By styles and not by boxes, which a slider that is itself hidden lacks. */
function isShownIn(slide: Element, element: Element): boolean {
  if (element === slide) return true;
  const isHidden = element.hasAttribute('hidden') || getComputedStyle(element).display === 'none';
  return !isHidden && isShownIn(slide, element.parentElement!);
}

/** All that may be a slide's picture, such as one for a light theme and one for a dark, or a photo and a badge. */
export const picturesOf = (slide: HTMLElement): HTMLElement[] =>
  findOwn<HTMLElement>(slide, PICTURES).filter((each) => each.localName !== 'svg' || isDrawing(each, slide));

/** Those that are displayed, the largest first. They keep their order while any has yet to get a size. */
export function shownPicturesOf(slide: HTMLElement): HTMLElement[] {
  const all = picturesOf(slide);
  if (all.length < 2) return all;
  const shown = all.filter((each) => isShownIn(slide, each));
  const areas = new Map(shown.map((each) => [each, each.clientWidth * each.clientHeight]));
  return [...areas.values()].includes(0) ? shown : shown.sort((a, b) => areas.get(b)! - areas.get(a)!);
}

/** In a `<picture>`, that of the source which the browser has chosen, or would. */
export function chosenSrcsetOf(picture: Element): string {
  const sources = picture.matches('picture>*') ? [...picture.parentElement!.querySelectorAll('source')] : [];
  const shown = (picture as HTMLImageElement).currentSrc;
  const isChosen = (source: HTMLSourceElement): boolean =>
    shown && !shown.startsWith('data:')
      ? candidatesOf(source.srcset).some(({ src }) => create('a', { href: src }).href === shown)
      : mediaQuery(picture, source.media).matches;
  return pictureAttribute(sources.find(isChosen) ?? picture, 'srcset');
}
