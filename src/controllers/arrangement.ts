import type { Axis } from '../model/axis.js';
import type { EffectName } from '../model/effects/index.js';
import { Layout } from '../model/layout.js';
import type { Step } from '../model/paging.js';
import { Children } from './children.js';
import { Columns } from './columns.js';
import { Controller, type Host } from './controller.js';
import { SlideSizes } from './slide-sizes.js';

export interface LayoutAttributes {
  columns: string;
  step: Step;
  wrap: boolean;
  rewind: boolean;
  centered: boolean;
  effect: EffectName;
  orientation: string;
}

/** Turns the children, the attributes and the measurements into a layout, only when one has changed. */
export class Arrangement extends Controller<LayoutAttributes> {
  readonly children: Children;
  readonly sizes: SlideSizes;
  readonly probe: HTMLElement;
  readonly #columns: Columns;
  #layout?: Layout;
  #inputs = '';
  #stale = true;

  constructor(host: Host & LayoutAttributes) {
    super(host);
    this.children = new Children(host);
    this.sizes = new SlideSizes(host);
    this.#columns = new Columns(host);
    this.probe = this.#columns.probe;
  }

  protected override start(): void {
    this.invalidate();
  }

  /** Says that an attribute has changed. */
  invalidate(): void {
    this.#stale = true;
    this.#columns.invalidate();
  }

  /** Only `slide` shows slides side by side. */
  get columns(): number | 'auto' {
    return this.host.effect === 'slide' ? this.#columns.value : 1;
  }

  get rtl(): boolean {
    return this.#columns.rtl;
  }

  get axis(): Axis {
    const vertical = this.host.orientation === 'vertical';
    return { vertical, sign: this.rtl && !vertical ? -1 : 1 };
  }

  /** The same object for as long as nothing has changed. */
  currentLayout(): Layout {
    const { children, sizes, host } = this;
    children.flush();
    this.#columns.refresh();
    const inputs = `${children.revision} ${sizes.revision} ${this.#columns.value}`;
    if (this.#layout && !this.#stale && inputs === this.#inputs) return this.#layout;
    this.#stale = false;
    this.#inputs = inputs;
    const { columns } = this;
    return (this.#layout = new Layout({
      count: children.slides.length,
      columns: columns === 'auto' ? sizes.of(children.slides) : columns,
      step: host.step,
      wrap: host.wrap,
      rewind: host.rewind,
      centered: host.centered,
      cards: host.effect === 'cards',
    }));
  }
}
