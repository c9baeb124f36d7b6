import { words } from '../model/values.js';
import { exposedTextOf, UNEXPOSED } from './exposed-text.js';
import { isDisplayed } from './platform.js';
import type { Presentable } from './presence.js';

/** The elements that control a slider from among its children. Each is shown in the slot of its own name. */
export const CONTROL_TAGS = ['slider-progress', 'slider-pagination', 'slider-button'];
/** A selector for the children that are not content. */
export const CONTROLS = `${CONTROL_TAGS},[slot]`;

const NEVER_SLIDES = new Set([
  ...CONTROL_TAGS,
  'script',
  'style',
  'template',
  'link',
  'meta',
  'noscript',
  'br',
]);

/** What editors leave behind: a paragraph of spaces, `&nbsp;` or `<br>`. */
const isEmptyParagraph = (element: Element): boolean =>
  element.localName === 'p' && !/[^\s\u200b]/.test(element.textContent) && !element.querySelector(':not(br)');

/** An element with a `slot` is a control, unless that slot is what has `forwarded` it to the slider. */
export function isSlide(element: Element, forwarded?: boolean): element is HTMLElement {
  if (NEVER_SLIDES.has(element.localName) || isEmptyParagraph(element)) return false;
  return !(
    (element.slot && !forwarded) ||
    element.hasAttribute('hidden') ||
    // Reading `style` makes an object, which adds up over thousands of slides.
    (element.hasAttribute('style') && (element as HTMLElement).style?.display === 'none')
  );
}

/** The child of `parent` that is or contains `node`. */
export function childContaining(parent: Element, node: Node | null): Node | undefined {
  while (node && node.parentNode !== parent) node = node.parentNode;
  return node ?? undefined;
}

/** A slide and its descendants that match. */
export const findIn = <Found extends Element>(slide: Element, selector: string): Found[] =>
  [slide, ...slide.querySelectorAll(selector)].filter((element): element is Found =>
    element.matches(selector),
  );

/** The same, without what belongs to a nested slider. */
export const findOwn = <Found extends Element>(slide: Element, selector: string): Found[] =>
  findIn<Found>(slide, selector).filter(
    (element) => element.closest('image-slider') === (slide.parentElement?.closest('image-slider') ?? null),
  );

/** The `<slider-slide>` that a slide is, or those that it wraps, as a link or a component's host does. */
export const slideElementsOf = (slide: HTMLElement): Presentable[] =>
  slide.localName === 'slider-slide' ? [slide] : findOwn(slide, 'slider-slide');

export const labelOf = (slide: Element | undefined): string | undefined =>
  slide?.hasAttribute('label') ? words.read(slide.getAttribute('label')!) : undefined;

/** About a hundred characters, and the rest of the last word. */
const shorten = (text = ''): string => /.{0,100}\S{0,20}/u.exec(text.replace(/\s+/g, ' ').trim())![0];

/** The matches that a screen reader meets whenever it meets their slide, unlike the heading of a closed dialog. */
const findExposed = <Found extends Element>(slide: Element, selector: string): Found[] =>
  findOwn<Found>(slide, selector).filter(
    (each) => isDisplayed(each) === isDisplayed(slide) && !slide.contains(each.closest(UNEXPOSED)),
  );

export const altOf = (slide: Element): string =>
  shorten(
    findExposed(slide, '[alt]:not([alt=""],[role=none],[role=presentation])')[0]?.getAttribute('alt') ?? '',
  );

/** A few words on what a slide shows: its label, else its caption, its heading or its alt text. */
export const summaryOf = (slide: Element): string =>
  labelOf(slide) ||
  ['[slot=caption],figcaption', 'h1,h2,h3,h4,h5,h6,[role=heading]']
    .flatMap((selector) => findExposed(slide, selector))
    .map((element) => shorten(exposedTextOf(element)))
    .find(Boolean) ||
  altOf(slide);
