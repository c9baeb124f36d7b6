import { render } from 'lit';
import { create } from '../../dom/create.js';

/** Where each slide's template was rendered, so that a changed item updates it in place. */
const containers = new WeakMap<Element, HTMLElement>();

/** The one element in a container is the slide. Anything else gets the container as its slide. */
function unwrap(container: HTMLElement): HTMLElement {
  const hasText = [...container.childNodes].some(
    (node) => node.nodeName === '#text' && node.textContent!.trim(),
  );
  return container.childElementCount === 1 && !hasText
    ? (container.firstElementChild as HTMLElement)
    : container;
}

/** Makes a slide of what `renderItem` gave. `previous` is the slide that the item has had until now. */
export function renderedSlide(content: unknown, previous?: HTMLElement): HTMLElement {
  if ((content as Node | null)?.nodeType === Node.ELEMENT_NODE) return content as HTMLElement;
  const isTemplate = '_$litType$' in Object(content);
  const container = (isTemplate && containers.get(previous!)) || create('slider-slide');
  if (!isTemplate) {
    container.append((content as Node | string | null) ?? '');
    return unwrap(container);
  }
  render(content, container);
  // An update of the same template adds nothing to the container that its element has left.
  const isUpdate = container === previous || (containers.has(previous!) && !container.firstElementChild);
  const slide = isUpdate ? previous! : unwrap(container);
  containers.set(slide, container);
  return slide;
}
