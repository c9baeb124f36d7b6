import { createRequire } from 'node:module';
import type { Element } from '@xmldom/xmldom';
import { decodeText } from './text.js';

/** A property is known by its namespace, since each program may choose its own prefix for that. */
export type Property = readonly [namespace: string, name: string];

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
/** Parsing holds the main thread, and a packet of this size is an editor's history rather than a description. */
export const MAX_XMP_BYTES = 2e6;

/** An XMP packet, or one structure within it. */
export class Xmp {
  readonly #element: Element;

  private constructor(element: Element) {
    this.#element = element;
  }

  /** Gives `undefined` for a packet that is broken. */
  static parse(packet: Buffer): Xmp | undefined {
    if (packet.length > MAX_XMP_BYTES) return undefined;
    // Without the wrapper, and whatever padding a program has left around it.
    const text = decodeText(packet);
    const xml = text.slice(text.search(/<[a-z]/i), text.indexOf('>', text.lastIndexOf('</')) + 1);
    // Loaded on first use, as a server may never meet XMP.
    const { DOMParser } = createRequire(import.meta.url)('@xmldom/xmldom') as typeof import('@xmldom/xmldom');
    try {
      const { documentElement } = new DOMParser({ onError: () => {} }).parseFromString(xml, 'text/xml');
      return documentElement ? new Xmp(documentElement) : undefined;
    } catch {
      return undefined;
    }
  }

  /** The structure or list of this name, at any depth. */
  find(property: Property): Xmp | undefined {
    const element = this.#element.getElementsByTagNameNS(...property).item(0);
    return element ? new Xmp(element) : undefined;
  }

  /** The members of this list. */
  items(): Xmp[] {
    const all = [...this.#element.getElementsByTagNameNS(RDF, 'li')];
    return all.filter((item) => item.parentNode === all[0]!.parentNode).map((item) => new Xmp(item));
  }

  /** A text, written as an attribute or as an element. Of one in several languages: `x-default`, else the first. */
  text(property: Property): string | undefined {
    const holders = [this.#element, ...this.#element.getElementsByTagNameNS(RDF, 'Description')];
    const holder = holders.find((each) => each.hasAttributeNS(...property));
    if (holder) return holder.getAttributeNS(...property)!;
    const found = this.find(property);
    if (!found) return undefined;
    const texts = found.items().flatMap((item) => (item.#element.textContent?.trim() ? item.#element : []));
    const usual = texts.find((each) => each.getAttribute('xml:lang')?.toLowerCase() === 'x-default');
    return (usual ?? texts[0] ?? found.#element).textContent ?? undefined;
  }
}
