import type { SetIndex } from '../page-lightbox/api.js';
import { warn } from '../../dom/warn.js';
import type { Gallery } from './gallery.js';
import type { PageButton } from './page-button.js';
import { holdersOf, isPicture, type PageHost, pictureOfItem, pictureOn } from './page-pictures.js';
import type { Picture } from './picture.js';

/** The pictures of `<slider-lightbox>`: its `items`, or else those that it finds on the page. */
export class PageGallery implements Gallery {
  /** Whether the current picture stays current when others come and go before it. */
  keepsCurrent = false;
  /** The items, or the holders of the pictures. */
  #list: readonly unknown[] = [];
  #hasItems = false;
  /** An array of items may have been changed in place. */
  #length = 0;
  #revision = 0;
  /** The holders, until the page may have changed. */
  #found?: HTMLElement[];
  #foundBy = '';

  constructor(
    readonly host: PageHost,
    private readonly setIndex: SetIndex,
    private readonly button: PageButton,
  ) {}

  get count(): number {
    return this.#length;
  }

  get position(): number {
    return Math.min(this.host.index, this.count - 1);
  }

  get wraps(): boolean {
    return this.host.wrap;
  }

  get isSpread(): boolean {
    return !this.#hasItems;
  }

  refresh(): unknown {
    const { host } = this;
    const { items } = host;
    if (items && !Array.isArray(items)) warn(host, 'items must be an array.');
    const before = this.#list;
    const list: readonly unknown[] = Array.isArray(items) ? items : this.#holders;
    if (list.length === this.#length && (list === before || list.every((each, at) => each === before[at])))
      return this.#revision;
    const current = before[this.position];
    this.#list = list;
    this.#length = list.length;
    this.#hasItems = list === items;
    const followed = list[this.position] === current ? -1 : list.indexOf(current);
    this.#revision++;
    if (this.keepsCurrent && this.count) this.setIndex(followed < 0 ? this.position : followed, 'slides');
    return this.#revision;
  }

  forget(): void {
    this.#found = undefined;
  }

  get #holders(): HTMLElement[] {
    const { host } = this;
    const by = `${host.for} ${host.selector} ${host.hidden}`;
    if (by !== this.#foundBy) this.forget();
    this.#foundBy = by;
    this.#found ??= holdersOf(host).filter((holder) => isPicture(host, holder));
    return this.#found;
  }

  pictureAt(position: number): Picture | undefined {
    const entry = this.#list[position];
    if (!this.#hasItems) return entry ? pictureOn(this.host, entry as HTMLElement) : undefined;
    const picture = pictureOfItem(this.host, entry);
    if (!picture && position < this.count) warn(this.host, 'an item has no src.');
    return picture;
  }

  /** An item is known by its position, since the same one may be in the list twice. */
  keyAt(position: number): unknown {
    return this.#hasItems ? position : this.#list[position];
  }

  positionOf(key: unknown): number {
    if (!this.#hasItems) return this.#list.indexOf(key);
    return typeof key === 'number' && key < this.count ? key : -1;
  }

  indexAt(position: number): number {
    return position;
  }

  indexOfId(id: string): number {
    const named = (this.host.getRootNode() as Partial<Document>).getElementById?.(id);
    if (!named || named === this.host || this.#hasItems) return -1;
    return this.#list.findIndex((holder) => named.contains(holder as Node));
  }

  goTo(index: number): void {
    this.setIndex(Math.min(index, this.count - 1), 'lightbox');
  }

  isWayIn(element: Element): boolean {
    const isLink =
      !this.#hasItems &&
      element.matches('a') &&
      this.#list.some((holder) => element.contains(holder as Node));
    return isLink || element === this.button.element;
  }

  focusCurrent(): void {
    const picture = this.#hasItems ? undefined : this.pictureAt(this.position);
    if (picture?.link) picture.link.focus({ preventScroll: true });
    else if (picture) this.button.focusOn(picture);
  }
}
