// An inline `<svg>` as a picture of its own, which looks as it does on the page.
import { create } from '../../dom/create.js';

/** The presentation attributes of SVG that a style sheet may set. These are inherited. */
const INHERITED =
  `color fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray stroke-dashoffset
  stroke-linecap stroke-linejoin paint-order marker-start marker-mid marker-end visibility font-family font-size font-style
  font-weight letter-spacing line-height text-anchor dominant-baseline`.split(/\s+/);
/** The others, with the values that they have when nothing sets them. */
const INITIAL = {
  display: 'inline',
  opacity: '1',
  'stop-color': 'rgb(0, 0, 0)',
  'stop-opacity': '1',
  'vector-effect': 'none',
  'background-color': 'rgba(0, 0, 0, 0)',
};
const REFERENCE = /(?:href="|url\((?:&quot;|'|))#([^"'&)]+)/g;

/** A copy that needs none of the page's style sheets. */
function paintedCopy(original: Element, standsAlone: boolean): SVGElement {
  const copy = original.cloneNode(true) as SVGElement;
  const copies = [copy, ...copy.querySelectorAll<SVGElement>('*')];
  const values = new Map<Element | null, string[]>();
  const inheritedOf = (element: Element): string[] => {
    const style = getComputedStyle(element);
    return INHERITED.map((name) => style.getPropertyValue(name));
  };
  // A symbol takes on the paint of wherever it is used.
  if (!standsAlone) values.set(original.parentElement, inheritedOf(original.parentElement!));
  [original, ...original.querySelectorAll('*')].forEach((element, at) => {
    const { style } = copies[at]!;
    const own = inheritedOf(element);
    const around = values.get(element.parentElement);
    values.set(element, own);
    INHERITED.forEach((name, place) => {
      const isSet =
        own[place] !== around?.[place] || element.hasAttribute(name) || style?.getPropertyValue(name);
      if (isSet && own[place]) style?.setProperty(name, own[place]!);
    });
    const computed = getComputedStyle(element);
    for (const [name, initial] of Object.entries(INITIAL)) {
      const value = computed.getPropertyValue(name);
      if (value && value !== initial) style?.setProperty(name, value);
    }
  });
  return copy;
}

export function sizeOfDrawing(svg: SVGSVGElement): DOMRect {
  return svg.viewBox?.baseVal?.width ? svg.viewBox.baseVal : svg.getBoundingClientRect();
}

/** It fills its box, and holds the symbols and gradients that the original takes from elsewhere on the page. */
function copyOf(svg: SVGSVGElement): SVGElement {
  const copy = paintedCopy(svg, true);
  const { width, height } = sizeOfDrawing(svg);
  if (!copy.hasAttribute('viewBox')) copy.setAttribute('viewBox', `0 0 ${width} ${height}`);
  for (const name of ['width', 'height']) copy.removeAttribute(name);
  Object.assign(copy.style, {
    display: 'block',
    // Its slide may be out of view, or its page's box may fade it in.
    visibility: 'inherit',
    opacity: '1',
    width: '100%',
    height: '100%',
    maxWidth: 'none',
    margin: '0',
  });
  // Enlarged type is a little wider than the box that was measured for it.
  for (const label of copy.querySelectorAll<SVGElement>('foreignObject')) label.style.overflow = 'visible';
  const borrowed = svg.ownerDocument.createElementNS(svg.namespaceURI, 'defs');
  for (const id of new Set([...copy.outerHTML.matchAll(REFERENCE)].map((match) => match[1]!))) {
    const named = (svg.getRootNode() as Document).getElementById?.(id);
    if (named instanceof SVGElement && !svg.contains(named)) borrowed.append(paintedCopy(named, false));
  }
  copy.append(borrowed);
  return copy;
}

/** Its own shadow root keeps its ids and its `<style>` apart. Unlike an image, it still has the page's fonts. */
export function showDrawing(svg: SVGSVGElement, alt: string): HTMLElement {
  const holder = create('div', { role: 'img', ariaLabel: alt });
  const copy = holder.attachShadow({ mode: 'open' }).appendChild(copyOf(svg));
  // A drag pans it, and must not take hold of its links or its text.
  copy.style.pointerEvents = 'none';
  return holder;
}

/** Changes with the drawing, with the theme, and when its slide comes near enough to have styles. */
export const lookOfDrawing = (svg: SVGSVGElement): string => getComputedStyle(svg).color + svg.outerHTML;

const addresses = new WeakMap<Element, [look: string, address: string]>();

/** The drawing as a file, for its thumbnail and to be saved. */
export function addressOfDrawing(svg: SVGSVGElement): string {
  const look = lookOfDrawing(svg);
  if (addresses.get(svg)?.[0] !== look) {
    const file = new XMLSerializer().serializeToString(copyOf(svg));
    addresses.set(svg, [look, `data:image/svg+xml,${encodeURIComponent(file)}`]);
  }
  return addresses.get(svg)![1];
}
