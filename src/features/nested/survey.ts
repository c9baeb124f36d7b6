import { CONTROLS, isSlide } from '../../dom/slides.js';
import { isWrapper } from './wrappers.js';

/** The slides under a slider, and how a stylesheet can reach them: each path is a selector that follows the slider's. */
export interface Survey {
  slides: HTMLElement[];
  /** Paths to the elements between the slider and its slides. */
  wrappers: string[];
  /** Paths to the content beside them. */
  others: string[];
  /** The elements between, those that a stylesheet hides included. */
  between: Element[];
}

/** With no selector, the slides are the children, a forwarded slot's elements, and the `<slider-slide>`s in a wrapper. */
export function survey(host: Element, selector: string, hidden: ReadonlySet<Element>): Survey {
  const found: Survey = { slides: [], wrappers: [], others: [], between: [] };
  // The selector does not look inside the elements that a `<slot>` passes on.
  const matches = new Set(host.querySelectorAll(selector || 'slider-slide'));
  // With no box, a link could not take focus. So one that holds a single slide is that slide.
  for (const link of host.querySelectorAll('a[href],button'))
    if (link.querySelectorAll(selector || 'slider-slide').length === 1) matches.add(link);

  /** Gives whether it holds a slide, or would if that were not hidden. */
  function visit(element: HTMLElement, path: string, isChild: boolean): boolean {
    if (!isSlide(element)) return false;
    if (hidden.has(element)) {
      found.between.push(element);
      return true;
    }
    if (selector ? matches.has(element) : isChild ? !isWrapper(element) : matches.has(element)) {
      found.slides.push(element);
      return true;
    }
    const forwarded =
      element.localName === 'slot' ? (element as HTMLSlotElement).assignedElements({ flatten: true }) : [];
    const slides = forwarded.filter(
      (each): each is HTMLElement => isSlide(each, true) && each.matches(selector || '*'),
    );
    found.slides.push(...slides);
    if (!forwarded.length && (element.localName === 'image-slider' || !visitChildren(element, path)))
      return false;
    found.between.push(element);
    found.wrappers.push(path);
    return true;
  }

  function visitChildren(parent: Element, path: string): boolean {
    const children = [...parent.children] as HTMLElement[];
    const others = children.flatMap((child, at) => {
      const childPath = `${path}>:nth-child(${at + 1})`;
      const isControl = parent === host && child.matches(CONTROLS);
      return isControl || visit(child, childPath, parent === host) ? [] : childPath;
    });
    const holdsSlides = others.length < children.length;
    if (holdsSlides) found.others.push(...others);
    return holdsSlides;
  }

  visitChildren(host, '');
  return found;
}
