import { slideElementsOf } from '../../dom/slides.js';
import { words } from '../../model/values.js';

export const LABEL_ATTRIBUTES = ['label', 'data-label', 'aria-label'];

/** The name that the page has given a slide. */
export const ownLabelOf = (slide: HTMLElement): string | undefined =>
  [slide, ...slideElementsOf(slide)]
    .flatMap((element) => LABEL_ATTRIBUTES.map((name) => words.read(element.getAttribute(name) ?? '')))
    .find(Boolean);
