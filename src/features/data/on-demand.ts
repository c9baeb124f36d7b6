import { Feature } from '../../core/feature.js';
import type { SlideList } from '../../core/slide-list.js';
import type { SlideSource, Strategies } from '../../core/strategies.js';
import { create } from '../../dom/create.js';
import { emit } from '../../dom/emit.js';
import { warn } from '../../dom/warn.js';
import { modulo } from '../../model/numbers.js';
import type { View } from '../../model/view.js';
import { type Cell, Cells } from './cells.js';
import { keepInPlace } from './in-place.js';
import { SparseList, type Supplier } from './sparse-list.js';

const MAX_SLIDES = 10_000_000;
/** A grid shows every slide, so they all exist. */
const MAX_IN_GRID = 2000;

/** What the two sources of data share: a list in which only the slides near the view exist, and its range. */
export abstract class OnDemand extends Feature implements SlideSource, Supplier {
  /** Data goes before any slides that are in the markup. */
  static override priority = 3;

  override readonly strategies: Strategies = { source: this };
  range: readonly number[] = [];
  protected readonly cells = new Cells((index) => this.makeCell(index));
  /** How many slides there are, before any limit. */
  protected count = 0;
  readonly #cellOf = new WeakMap<Node, Cell>();
  #list?: SlideList;
  #reported = '';
  /** As of the last draw. */
  #last?: [view: View, list: SlideList, current: unknown];

  /** Catches up with the source. Gives true if a slide has moved or gone. */
  protected abstract survey(): boolean;

  protected makeCell(index: number): Cell {
    return { index };
  }

  protected makeStandIn(_cell: Cell): HTMLElement {
    return create('slider-slide');
  }

  findSlides(): SlideList {
    const before = this.count;
    if (this.survey() || before !== this.count) this.#list = undefined;
    this.#list ??= new SparseList(this.cells, this);
    return this.#list;
  }

  override willDraw(): void {
    const { navigation } = this.slider;
    const { view, slides } = navigation;
    const [before, list, current] = this.#last ?? [];
    if (before && list !== slides && current === slides.identityAt(view.index) && !navigation.hasMove)
      keepInPlace(this.slider, before, view);
    this.#last = [navigation.view, slides, slides.identityAt(view.index)];
  }

  override drawn(): void {
    const { host, count } = this;
    if (count > this.length) warn(host, `shows only its first ${this.length} slides, which is the limit.`);
    if (host.slideSelector) warn(host, 'slide-selector is ignored with items or slide-count.');
  }

  override framesChanged(): void {
    const { frames, navigation } = this.slider;
    const { index, layout } = navigation.view;
    const { count, loops } = layout;
    const orderOf = (other: number): number => (loops ? modulo(other - index + count / 2, count) : other);
    const indexes = [...frames.byIndex.keys()].sort((a, b) => orderOf(a) - orderOf(b));
    this.cells.prune(indexes.length);
    if (`${indexes}` === `${this.range}`) return;
    this.range = Object.freeze(indexes);
    // Not in the middle of a draw, since the page answers by changing the slides. It is still before the paint.
    queueMicrotask(() => {
      if (this.#reported === `${this.range}`) return;
      this.#reported = `${this.range}`;
      emit(this.host, 'slider-range', { indexes: this.range });
    });
  }

  /** The element for a cell. One that a stylesheet hides leaves its place empty. */
  slideOf(cell: Cell): HTMLElement {
    const isShown = cell.element && !this.slider.arrangement.children.omitted.has(cell.element);
    const slide = isShown ? cell.element! : (cell.standIn ??= this.makeStandIn(cell));
    this.#cellOf.set(slide, cell);
    return slide;
  }

  cellOf(slide: Node): Cell | undefined {
    return this.#cellOf.get(slide);
  }

  get length(): number {
    return Math.min(this.count, this.slider.allAtOnce ? MAX_IN_GRID : MAX_SLIDES);
  }
}
