import { childHolding, isSlide } from '../dom/slides.js';
import type { Engine } from './engine.js';
import type { Host } from './feature.js';

const CONTROL = /^slider-(progress|pagination)$/;
const MEMBERSHIP_ATTRIBUTES = ['hidden', 'style', 'slot'];
const CONTENT_ATTRIBUTES = [
  'label',
  'alt',
  'interval',
  'thumbnail',
  'src',
  'srcset',
  'data-src',
  'data-srcset',
];

/**
 * A list with `identities` is sparse: only the slides near the view are on the page, and the rest are stand-ins.
 * Its elements come and go, so a slide is known by its identity. Iterating over it gives those on the page.
 */
export type SlideList = HTMLElement[] & { identities?: readonly unknown[] };

const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

/** Sorts the host's children into slides and the rest, and follows every change to them. */
export class Children {
  /** Grows in place when slides are appended; `revision` says when it has changed. */
  slides: SlideList = [];
  /** Controls, icons and debris. */
  others = new Set<Element>();
  /** Elements that would be slides, but that a feature has found not to be displayed. */
  readonly omitted = new Set<Element>();
  revision = 0;
  #stale = true;
  #observer?: MutationObserver;
  private readonly host: Host;

  constructor(private readonly engine: Engine) {
    this.host = engine.host;
  }

  start(): void {
    this.#stale = true;
    this.#observer = new MutationObserver((records) => this.#note(records));
    this.#observer.observe(this.host, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: [...MEMBERSHIP_ATTRIBUTES, ...CONTENT_ATTRIBUTES],
    });
    this.engine.onEnd(() => {
      this.#observer!.disconnect();
      this.#observer = undefined;
    });
  }

  invalidate(): void {
    this.#stale = true;
    this.host.requestUpdate();
  }

  /** Makes a change that the list of slides already allows for, and so needs no second draw. */
  quietly(change: () => void): void {
    this.#note(this.#observer?.takeRecords() ?? []);
    change();
    this.#observer?.takeRecords();
  }

  /** The children that belong in a named slot. The two controls go by their tags. */
  inSlot(name: string): Element[] {
    return [...this.others].filter(
      (child) => (CONTROL.test(child.localName) ? child.localName : child.slot) === name,
    );
  }

  /** Catches up with the DOM now, so that a script can add a slide and go to it in one breath. */
  flush(): void {
    this.#note(this.#observer?.takeRecords() ?? []);
    if (!this.#stale && this.#observer) return;
    this.#stale = false;
    const before = this.slides;
    this.slides = [];
    this.others = new Set();
    for (let child = this.host.firstElementChild; child; child = child.nextElementSibling) this.#add(child);
    const found = this.engine.provider('findSlides')?.findSlides();
    const now = (this.slides = found ?? this.slides);
    const isSame = found
      ? found === before
      : before.length === now.length && now.every((slide, at) => slide === before[at]);
    if (!isSame) this.revision++;
  }

  #counts(child: Element): child is HTMLElement {
    return isSlide(child) && !this.omitted.has(child);
  }

  #add(child: Element): void {
    if (this.#counts(child)) this.slides.push(child);
    else this.others.add(child);
  }

  #note(records: MutationRecord[]): void {
    if (records.length && this.engine.provider('findSlides')) return this.invalidate();
    for (const record of records) {
      const added = [...record.addedNodes].filter(isElement);
      if (record.target === this.host) {
        if (record.type !== 'childList') continue;
        this.#stale ||=
          [...record.removedNodes].some(isElement) || !added.every((child) => this.#append(child));
      } else {
        const child = childHolding(this.host, record.target);
        const flipped = !!child && isElement(child) && this.#counts(child) === this.others.has(child);
        this.#stale ||= flipped;
        const attribute = record.attributeName ?? '';
        if (!flipped && !added.length && ![...CONTENT_ATTRIBUTES, 'slot'].includes(attribute)) continue;
      }
      this.host.requestUpdate();
    }
  }

  /** Takes in a child that came after the last slide without reading the others again, or gives false. */
  #append(child: Element): boolean {
    let previous = child.previousElementSibling;
    while (previous && this.others.has(previous)) previous = previous.previousElementSibling;
    if (child.parentNode !== this.host || previous !== (this.slides.at(-1) ?? null)) return false;
    this.#add(child);
    this.revision++;
    return true;
  }
}
