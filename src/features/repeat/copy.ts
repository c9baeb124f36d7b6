import { hasModifier } from '../../dom/event-path.js';
import { findIn } from '../../dom/slides.js';

/** A child with a slot is not a slide. */
export const COPY_SLOT = 'slider-repeat';

const TAB_STOPS =
  'a,area,button,input,select,textarea,summary,iframe,audio,video,[tabindex],[contenteditable]';

/** A slide again, for the eye and the pointer alone. A plain click on it is a click on the slide itself. */
export function copyOf(slide: HTMLElement): HTMLElement {
  const copy = slide.cloneNode(true) as HTMLElement;
  const [originals, parts] = [findIn(slide, '*'), findIn(copy, '*')];
  for (const part of parts) {
    part.removeAttribute('id');
    // A field must not be sent twice, nor take the tick from its original.
    if (part.matches('input,select,textarea'))
      for (const name of ['name', 'required']) part.removeAttribute(name);
    if (part.matches(TAB_STOPS) || part.localName === 'slider-button') part.setAttribute('tabindex', '-1');
  }
  copy.slot = COPY_SLOT;
  copy.setAttribute('aria-hidden', 'true');
  // Focus must not go where a screen reader cannot follow.
  copy.addEventListener('mousedown', (event) => event.preventDefault());
  // The page's listeners, such as a router's, are on the original.
  copy.addEventListener('click', (click) => {
    const original = originals[parts.indexOf(click.target as Element)];
    if (!original || click.defaultPrevented || hasModifier(click)) return;
    click.preventDefault();
    click.stopPropagation();
    original.dispatchEvent(new MouseEvent('click', click));
  });
  return copy;
}
