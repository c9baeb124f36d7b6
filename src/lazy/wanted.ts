// Which code an element needs, as far as that can be told before it is defined.
import { hasNeed, type History, type Manifest } from '../core/manifest.js';
import { MANIFESTS } from './manifests.js';

/** The name under which the core is fetched, as if it were a feature. */
export const CORE = 'core';

/** The elements in a slider that will ask for a feature themselves. */
const ASKERS = MANIFESTS.flatMap(({ needs = [] }) =>
  needs.flatMap(({ tag, attribute }) => (tag && attribute ? `${tag}[${attribute}]` : [])),
).join();

export const manifestOf = ({ localName }: Element): Manifest | undefined =>
  MANIFESTS.find(({ defines }) => defines === localName);

const asksFor = (element: Element, manifest: Manifest, history?: History): unknown =>
  manifest.defines === element.localName ||
  manifest.needs?.some((need) => hasNeed(element, element.localName, need, history)) ||
  manifest.effects?.[element.getAttribute('effect')?.trim().toLowerCase() ?? ''];

/** `method` is one that the page has called. */
export function namesWantedBy(element: Element, method = ''): string[] {
  const askers = [element, ...element.querySelectorAll(ASKERS)];
  const history = { calls: new Map([[method, true]]), heard: () => false };
  const wanted = MANIFESTS.filter((manifest) => askers.some((each) => asksFor(each, manifest, history)));
  return [CORE, ...wanted.flatMap(({ name, requires = [] }) => [name, ...requires])];
}
