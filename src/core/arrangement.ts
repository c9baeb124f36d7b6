import type { Axis } from '../model/axis.js';
import { type Effect, SLIDE } from '../model/effect.js';
import { Layout, type LayoutSettings } from '../model/layout.js';
import { Children } from './children.js';
import { effectOf } from './effects.js';
import type { Engine } from './engine.js';
import { Measurements } from './measurements.js';

/** Turns the children, the attributes and the measurements into a layout, only when one has changed. */
export class Arrangement {
  readonly children: Children;
  readonly measured: Measurements;
  /** As of the current layout. */
  effect: Effect = SLIDE;
  #layout?: Layout;
  /** What the layout was made from. Empty when it has to be made again. */
  #inputs = '';

  constructor(private readonly engine: Engine) {
    this.children = new Children(engine);
    this.measured = new Measurements(engine);
  }

  start(): void {
    this.children.start();
    this.measured.start();
    this.invalidate();
  }

  /** Says that an attribute or a measurement has changed. */
  invalidate(): void {
    this.#inputs = '';
    this.measured.invalidate();
    this.engine.host.requestUpdate();
  }

  atWidth(text: string): string | undefined {
    return this.measured.atWidth(text);
  }

  /** Only the default effect shows slides side by side. */
  get columns(): number | 'auto' {
    return this.effect === SLIDE ? this.measured.columns : 1;
  }

  get axis(): Axis {
    const vertical = this.engine.host.orientation === 'vertical' && !this.engine.provider('isPlain');
    return { vertical, sign: this.measured.rtl && !vertical ? -1 : 1 };
  }

  /** The same object for as long as nothing has changed. */
  currentLayout(): Layout {
    const { children, measured, engine } = this;
    const { host } = engine;
    measured.refresh();
    children.flush();
    const inputs = `${children.revision} ${measured.summary}`;
    if (inputs === this.#inputs) return this.#layout!;
    this.#inputs = inputs;
    this.effect = engine.provider('forcedEffect')?.forcedEffect ?? effectOf(host) ?? SLIDE;
    const settings: LayoutSettings = {
      count: children.slides.length,
      columns: Number(this.columns) || 1,
      step: host.step,
      wrap: host.wrap,
      rewind: host.rewind,
      centered: host.centered,
      neighbours: this.effect.neighbours ?? 0,
      overhang: this.effect === SLIDE ? measured.overhang : 0,
    };
    engine.features.tell('arranging', settings);
    return (this.#layout = new Layout(settings));
  }
}
