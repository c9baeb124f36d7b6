import type { Slider } from '../../core/feature.js';
import { Frame } from '../../core/frame.js';
import type { Strategies } from '../../core/strategies.js';
import { textOf } from '../../dom/attributes.js';
import { create } from '../../dom/create.js';
import { warn } from '../../dom/warn.js';
import { isAlike } from './alike.js';
import type { Cell } from './cells.js';
import { OnDemand } from './on-demand.js';
import { pictureOf, pictureSlide, shapeOf } from '../../dom/picture-slide.js';
import { renderedSlide } from './rendered-slide.js';

/** A slide is on the page for as long as it has a frame. */
class ItemFrame extends Frame {
  constructor(
    slide: HTMLElement,
    private readonly items: ItemSlides,
  ) {
    super(slide);
  }

  override assign(slide: HTMLElement): void {
    super.assign(this.items.attach(slide));
  }

  override drop(): void {
    super.drop();
    this.items.detach(this.slide);
  }
}

/** `items`: the slider renders the slides itself, as its own children. */
export class ItemSlides extends OnDemand {
  static override applies = ({ host }: Slider): unknown => host.items;

  override readonly strategies: Strategies = {
    source: this,
    makeFrame: (slide) => new ItemFrame(slide, this),
  };
  #items: readonly unknown[] = [];
  #renderer?: unknown;
  readonly #failed = new Set<string>();
  #shape = 0;

  /** Pictures take the shape of the first, so that the height stays as it is from move to move. */
  override willDraw(): void {
    super.willDraw();
    const { frames, arrangement } = this.slider;
    this.#shape ||= shapeOf(pictureOf(this.#items[0]));
    const isCommon = this.#shape && !this.host.autoHeight && arrangement.columns !== 'auto';
    frames.track.style.setProperty('--_slider-common-shape', isCommon ? `${this.#shape}` : '');
  }

  attach(slide: HTMLElement): HTMLElement {
    const { host, cells } = this;
    const { children } = this.slider.arrangement;
    const cell = this.cellOf(slide)!;
    const previous = cell.element;
    if (!previous || cell.isStale) {
      const fresh = this.#render(cell);
      fresh.dataset.index = `${cell.index}`;
      // An equal one would only cost the focus and what has been typed, unless its listeners are for another item.
      const mayBeEqual = previous && !(cell.hasChanged && host.renderItem);
      if (mayBeEqual ? !fresh.isEqualNode(previous) : fresh !== previous) {
        previous?.remove();
        cell.element = fresh;
      }
      cell.isStale = cell.hasChanged = false;
    }
    const element = cell.element!;
    if (element.dataset.index !== `${cell.index}`) element.dataset.index = `${cell.index}`;
    if (element.parentNode !== host) {
      const next = cells.byIndex.get(cell.index + 1)?.element;
      children.quietly(() => host.insertBefore(element, next?.parentNode === host ? next : null));
    }
    return this.slideOf(cell);
  }

  detach(slide: HTMLElement): void {
    const cell = this.cellOf(slide)!;
    this.slider.arrangement.children.quietly(() => cell.element?.remove());
    // The slide may hold a decoded picture.
    cell.element = cell.standIn = undefined;
  }

  protected override makeCell(index: number): Cell {
    return { index, item: this.#items[index], key: this.#keyAt(index) };
  }

  /** With a picture's addresses, from which a thumbnail can be made. */
  protected override makeStandIn({ item }: Cell): HTMLElement {
    return pictureSlide(this.host, pictureOf(item));
  }

  protected override survey(): boolean {
    const { host, cells } = this;
    const { items, renderItem } = host;
    if (!Array.isArray(items)) warn(host, 'items must be an array.');
    const list = Array.isArray(items) ? items : [];
    this.#items = list;
    const known = [...cells.byIndex.values()];
    const places = known.map(({ index }) => index);
    const grown = list.length - this.count;
    this.count = list.length;
    if (grown || known.some(({ index, item }) => list[index] !== item))
      cells.follow((index) => this.#keyAt(index), list.length, grown);
    for (const cell of cells.byIndex.values()) {
      const item = list[cell.index];
      cell.hasChanged ||= !isAlike(cell.item, item);
      if (cell.hasChanged || renderItem !== this.#renderer) {
        cell.isStale = true;
        cell.standIn = undefined;
      }
      cell.item = item;
    }
    this.#renderer = renderItem;
    if (known.every(({ index }) => index < 0)) this.#shape = 0;
    return known.some(({ index }, at) => index !== places[at]);
  }

  #keyAt(index: number): unknown {
    const { itemKey } = this.host;
    const item = this.#items[index];
    return (itemKey && this.#attempt('itemKey', index, () => itemKey(item))) ?? item;
  }

  #render(cell: Cell): HTMLElement {
    const { host } = this;
    const { renderItem } = host;
    const { item, index, element } = cell;
    const picture = pictureOf(item);
    if (!renderItem) {
      if (!picture.src && !picture.srcset)
        warn(host, 'an item has no src. Other kinds of item need renderItem.');
      return (!element && cell.standIn) || pictureSlide(host, picture);
    }
    const slide = this.#attempt('renderItem', index, () => renderedSlide(renderItem(item, index), element));
    return slide && !slide.contains(host) ? slide : create('slider-slide');
  }

  /** A function of the page's that throws costs one item, and is reported once. */
  #attempt<Result>(name: string, index: number, call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      if (!this.#failed.has(name)) warn(this.host, `${name} failed for item ${index}: ${textOf(error)}`);
      this.#failed.add(name);
      return undefined;
    }
  }
}
