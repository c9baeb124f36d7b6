import type { Axis } from '../model/axis.js';
import { type Effect, SLIDE } from '../model/effect.js';
import { Layout } from '../model/layout.js';
import { Children } from './children.js';
import { Columns } from './columns.js';
import { effectOf } from './effects.js';
import type { Engine } from './engine.js';

/** Turns the children, the attributes and the measurements into a layout, only when one has changed. */
export class Arrangement {
  readonly children: Children;
  readonly probe: HTMLElement;
  /** As of the current layout. */
  effect: Effect = SLIDE;
  readonly #columns: Columns;
  #layout?: Layout;
  /** What the layout was made from. Empty when it has to be made again. */
  #inputs = '';

  constructor(private readonly engine: Engine) {
    this.children = new Children(engine);
    this.#columns = new Columns(engine);
    this.probe = this.#columns.probe;
  }

  start(): void {
    this.children.start();
    this.#columns.start();
    this.invalidate();
  }

  /** Says that an attribute or a measurement has changed. */
  invalidate(): void {
    this.#inputs = '';
    this.#columns.invalidate();
  }

  /** Only the default effect shows slides side by side. */
  get columns(): number | 'auto' {
    return this.effect === SLIDE ? this.#columns.value : 1;
  }

  get rtl(): boolean {
    return this.#columns.rtl;
  }

  get axis(): Axis {
    const vertical = this.engine.host.orientation === 'vertical';
    return { vertical, sign: this.rtl && !vertical ? -1 : 1 };
  }

  /** The same object for as long as nothing has changed. */
  currentLayout(): Layout {
    const { children, engine } = this;
    const { host } = engine;
    children.flush();
    this.#columns.refresh();
    const inputs = `${children.revision} ${this.#columns.value}`;
    if (inputs === this.#inputs) return this.#layout!;
    this.#inputs = inputs;
    this.effect = effectOf(host) ?? SLIDE;
    const { columns } = this;
    const { slides } = children;
    return (this.#layout = new Layout({
      count: slides.length,
      columns: columns === 'auto' ? (engine.provider('sizesOf')?.sizesOf(slides) ?? 1) : columns,
      step: host.step,
      wrap: host.wrap,
      rewind: host.rewind,
      centered: host.centered,
      neighbours: this.effect.neighbours ?? 0,
    }));
  }
}
