import type { Axis } from '../model/axis.js';
import { type Effect, SLIDE } from '../model/effect.js';
import { Layout, type LayoutSettings } from '../model/layout.js';
import type { Children } from './children.js';
import { effectOf } from './effects.js';
import type { Host } from './host.js';
import type { Measurements } from './measurements.js';
import type { FindStrategy } from './strategies.js';

/** What a layout is made from, before any feature has had its say. */
export function settingsOf(
  { step, wrap, rewind, centered }: Host,
  count: number,
  effect: Effect,
  measured: Pick<Measurements, 'columns' | 'overhang'>,
): LayoutSettings {
  const { columns, overhang } = effect === SLIDE ? measured : { columns: 1, overhang: 0 };
  const neighbours = effect.neighbours ?? 0;
  return { count, columns: Number(columns) || 1, step, wrap, rewind, centered, neighbours, overhang };
}

/** Turns the children, the attributes and the measurements into a layout, only when one has changed. */
export class Arrangement {
  /** As of the current layout. */
  effect: Effect = SLIDE;
  #layout?: Layout;
  /** What the layout was made from. Empty when the layout has to be made again. */
  #inputs = '';

  constructor(
    private readonly host: Host,
    readonly children: Children,
    readonly measured: Measurements,
    private readonly strategy: FindStrategy,
    private readonly onArranging: (settings: LayoutSettings) => void,
  ) {}

  start(): void {
    this.children.start();
    this.measured.start();
    this.invalidate();
  }

  /** Says that an attribute or a measurement has changed. */
  invalidate(): void {
    this.measured.invalidate();
    this.forgetLayout();
  }

  /** The same for a change that leaves the measurements as they are. */
  forgetLayout(): void {
    this.#inputs = '';
    this.host.requestUpdate();
  }

  atWidth(text: string): string | undefined {
    return this.measured.atWidth(text);
  }

  /** Only the default effect shows slides side by side. */
  get columns(): number | 'auto' {
    return this.effect === SLIDE ? this.measured.columns : 1;
  }

  get axis(): Axis {
    const vertical = this.host.orientation === 'vertical' && !this.strategy('allAtOnce');
    return { vertical, sign: this.measured.rtl && !vertical ? -1 : 1 };
  }

  /** The same object for as long as nothing has changed. */
  currentLayout(): Layout {
    const { host, children, measured } = this;
    measured.refresh();
    children.flush();
    const inputs = `${children.revision} ${measured.summary}`;
    if (inputs === this.#inputs) return this.#layout!;
    this.#inputs = inputs;
    const isPaged = this.strategy('mode') !== 'continuous' && !this.strategy('allAtOnce');
    this.effect = (isPaged && effectOf(host)) || SLIDE;
    const settings = settingsOf(host, children.slides.length, this.effect, measured);
    this.onArranging(settings);
    this.#layout = new Layout(settings);
    return this.#layout;
  }
}
