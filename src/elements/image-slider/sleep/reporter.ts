import type { Engine } from '../../../core/engine.js';
import type { Host } from '../../../core/host.js';
import { reportLayout } from '../../../core/layout-report.js';
import { reportState } from '../../../core/state-report.js';
import { viewOf } from '../../../model/view.js';
import { agreesWithScroller } from './stand-in.js';
import { tallyOf } from './tally.js';

export interface EngineAccess {
  hasEngine(): boolean;
  /** Gives the slider's engine, which need not have been started. */
  engine(): Engine;
}

/** Sends the events that a sleeping slider would fire if it were drawn. */
export class Reporter {
  #firstSlide?: HTMLElement;

  /** `look` uses the engine without waking the slider. */
  constructor(
    private readonly host: Host,
    private readonly access: EngineAccess,
    private readonly look: (use: (engine: Engine) => boolean) => boolean,
  ) {}

  /** Gives false, and sends nothing, where the scroller does not show what the slider would. */
  send(): boolean {
    return this.#sendTally() || this.#sendByEngine();
  }

  /** For an engine that is made later: the slide that was current at a report for which there was none. */
  takeFirstSlide(): HTMLElement | undefined {
    const slide = this.#firstSlide;
    this.#firstSlide = undefined;
    return slide;
  }

  #sendTally(): boolean {
    const { host } = this;
    if (this.access.hasEngine() || host.hasUpdated || host.hasAttribute('index')) return false;
    const { slides, columns, layout } = tallyOf(host);
    if (!agreesWithScroller(host, layout, slides)) return false;
    [this.#firstSlide] = slides;
    // From its first report on, a slider reports each change of its index.
    host.hasUpdated = true;
    reportLayout(host, layout, columns);
    // A listener may have woken the slider, which then reports for itself.
    if (!this.access.hasEngine()) reportState(host, viewOf(layout, 0), false);
    return true;
  }

  #sendByEngine(): boolean {
    const mayStay = this.look(
      ({ host, calls, navigation }) =>
        !calls.size && agreesWithScroller(host, navigation.view.layout, navigation.slides),
    );
    if (mayStay) this.access.engine().reportAsleep();
    return mayStay;
  }
}
