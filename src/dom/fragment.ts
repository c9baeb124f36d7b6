// The fragment of the page's address, as far as it names slides.
import { hasModifier, pathUpTo } from './event-path.js';
import { idIn } from './named-by.js';

/** An address without its fragment. */
export const pageOf = (address: string): string => address.split('#')[0]!;

/** The fragment that a click asks for, if it is on a link within the page. */
export function fragmentClicked(click: MouseEvent): string | undefined {
  const link = pathUpTo(click).find((element): element is HTMLAnchorElement => element.matches('a[href]'));
  const isLocal = link?.hash && pageOf(link.href) === pageOf(link.ownerDocument.URL);
  return isLocal && !hasModifier(click) ? link.hash : undefined;
}

/** The element that a fragment names. Forwarded slides lie outside the slider's own root. */
export function elementNamed(host: Element, hash: string): Element | null {
  const root = host.getRootNode() as Partial<Document>;
  const id = idIn(hash);
  return id ? (root.getElementById?.(id) ?? host.ownerDocument.getElementById(id)) : null;
}
