import type { Children } from './children.js';
import { Controller, type Host } from './controller.js';

/** The slot that a child other than a slide belongs in. The two controls go by their tags. */
const slotNameOf = (child: Element): string =>
  /^slider-(progress|pagination)$/.test(child.localName) ? child.localName : child.slot;

/** Fills the named slots, which manual slot assignment leaves to us. */
export class NamedSlots extends Controller {
  #filled = false;

  constructor(
    host: Host,
    private readonly children: Children,
  ) {
    super(host);
  }

  has(name: string): boolean {
    return this.#named.some((child) => slotNameOf(child) === name);
  }

  hostUpdated(): void {
    const named = this.#named;
    if (!named.length && !this.#filled) return;
    this.#filled = named.length > 0;
    for (const slot of this.host.shadowRoot!.querySelectorAll<HTMLSlotElement>('slot[name]')) {
      const wanted = named.filter((child) => slotNameOf(child) === slot.name);
      const isRight =
        wanted.length === slot.assignedNodes().length && wanted.every((c) => c.assignedSlot === slot);
      if (!isRight) slot.assign(...wanted);
    }
  }

  get #named(): Element[] {
    return [...this.children.others].filter(slotNameOf);
  }
}
