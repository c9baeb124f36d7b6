import { create } from '../../dom/create.js';
import { languageOf } from '../../dom/language.js';
import { assignTo } from '../../dom/platform.js';
import { carryLook } from './caption-look.js';
import type { Stage } from './stage.js';

const ROOM = '--_slider-caption-height';

/** Shows a copy of the current picture's caption, since the page's own stays where it is. */
export class Caption {
  readonly element = create('div', { className: 'caption', hidden: true });
  #source?: Element;
  #markup = '';
  readonly #originals = new WeakMap<Element, HTMLElement>();
  /** What is in the page for as long as this caption is shown. */
  readonly #lent: Element[] = [];

  constructor(private readonly host: Element) {
    this.element.setAttribute('part', 'lightbox-caption');
  }

  show(source?: Element): void {
    const { element } = this;
    const markup = source?.innerHTML ?? '';
    if (markup === this.#markup && (source === this.#source || !source?.isConnected)) return;
    this.#source = source;
    this.#markup = markup;
    // Focus would fall out of the dialog with the old copy, and the keys would no longer be heard.
    if (element.matches(':focus-within')) element.closest('dialog')?.focus();
    element.replaceChildren(...(source?.cloneNode(true).childNodes ?? []));
    const copies = element.querySelectorAll<HTMLElement>('*');
    source?.querySelectorAll<HTMLElement>('*').forEach((original, at) => {
      this.#originals.set(copies[at]!, original);
      carryLook(original, copies[at]!);
    });
    this.takeBack();
    for (const copy of element.querySelectorAll('[class]:not([class=""])')) this.#lend(copy);
    element.hidden = !markup.trim();
    // The direction of the whole page says nothing of a caption in another script.
    element.dir = source?.closest<HTMLElement>('[dir]:not(html,body)')?.dir ?? 'auto';
    const language = languageOf(source);
    if (language) element.lang = language;
    else element.removeAttribute('lang');
    this.measure();
  }

  /** A player has its controls at its foot, so the caption keeps to the room below one. */
  keepClearOf(stage?: Stage): void {
    const { style, classList } = this.element;
    const room = stage?.player && stage.room;
    const height = room ? `${Math.floor((room.view.height - room.picture.height) / 2)}px` : '';
    if (height === style.getPropertyValue(ROOM)) return;
    style.setProperty(ROOM, height);
    classList.toggle('below', !!room);
    this.measure();
  }

  /** A caption that is too long for its room scrolls, also by the keyboard. */
  measure(): void {
    const { element } = this;
    element.scrollTop = 0;
    if (element.scrollHeight > element.clientHeight + 1) element.tabIndex = 0;
    else element.removeAttribute('tabindex');
  }

  /** What a link or a button is a copy of, if it is in the caption. */
  originalOf(control: Element): HTMLElement | undefined {
    return this.#originals.get(control);
  }

  takeBack(): void {
    for (const holder of this.#lent.splice(0)) holder.remove();
  }

  /** The page's style sheets reach a formula or an icon only in the page. `::part()` reaches only what stays here. */
  #lend(copy: Element): void {
    const isWhole = copy.parentElement instanceof HTMLElement && this.element.contains(copy);
    if (!isWhole || copy.matches('[part],li,tr,td,th') || copy.querySelector('[part]')) return;
    const name = `lightbox-caption-${this.#lent.length}`;
    const holder = create('span', { slot: name });
    const slot = create('slot', { name });
    holder.style.cssText = 'all:unset!important;display:contents!important';
    copy.replaceWith(slot);
    holder.append(copy);
    this.#lent.push(this.host.appendChild(holder));
    assignTo(slot, [holder]);
  }
}
