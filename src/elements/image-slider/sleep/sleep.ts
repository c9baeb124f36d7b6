import type { Engine } from '../../../core/engine.js';
import type { Host } from '../../../core/host.js';
import { focusIn } from '../../../dom/focus.js';
import { isNamedBy } from '../../../dom/named-by.js';
import { clearAlarms, setAlarms, type Sleeper } from './alarms.js';
import { whenIdle } from './queue.js';
import { type EngineAccess, Reporter } from './reporter.js';
import { scrolledIndexOf } from './scrolled.js';
import { waitsForScript } from './scroller-controls.js';
import { hasStylesheet, isNear, needsDrawing } from './stand-in.js';

export interface SleepHooks extends EngineAccess {
  /** Starts the slider, and with `atOnce` draws it without waiting for a microtask. */
  start(atOnce: boolean): void;
}

/** Sliders that have joined the page, and have not been looked at yet. */
const newcomers = new Set<Sleep>();

/** Keeps a slider as the stylesheet's scroller, with no shadow root, until it is near the screen or is needed. */
export class Sleep implements Sleeper {
  readonly reporter: Reporter;
  /** While a slider is `new`, the script that made it may still be setting it up, which does not wake it. */
  #phase: 'new' | 'asleep' | 'over' = 'over';
  /** Nor do the slider's own features wake it, when they read its properties. */
  #isLooking = false;
  /** Only a slider that was on the page before it was upgraded can have been scrolled unheard. */
  #mayHaveScrolled: boolean;
  #scrolledIndex?: number;
  #observer?: MutationObserver;
  #waitForScript?: Animation;

  constructor(
    readonly host: Host,
    private readonly hooks: SleepHooks,
  ) {
    this.#mayHaveScrolled = host.isConnected;
    this.reporter = new Reporter(host, hooks, (use) => this.#look(use));
  }

  /** Looks at all the newcomers before it starts any, so that the page is laid out once. */
  static #sortNewcomers(): void {
    const all = [...newcomers];
    newcomers.clear();
    const urgent = all.filter((sleep) => sleep.#cannotWait());
    const waits = waitsForScript(all.map(({ host }) => host));
    for (const sleep of all) sleep.#endWait(waits.get(sleep.host));
    for (const sleep of urgent) sleep.#readScroll();
    for (const sleep of urgent) sleep.#start(false);
    for (const sleep of all) sleep.recheck();
  }

  get isAsleep(): boolean {
    return this.#phase !== 'over';
  }

  begin(): void {
    this.#phase = 'new';
    setAlarms(this);
    newcomers.add(this);
    queueMicrotask(() => {
      if (this.#phase === 'new') this.#phase = 'asleep';
      if (document.readyState === 'complete') Sleep.#sortNewcomers();
    });
    // A page that is loading is not laid out for our sake, but in its next frame. A hidden one has no frames.
    if (document.readyState === 'complete' || newcomers.size > 1) return;
    if (document.hidden) setTimeout(Sleep.#sortNewcomers);
    else requestAnimationFrame(Sleep.#sortNewcomers);
  }

  end(): void {
    this.#phase = 'over';
    clearAlarms(this);
    newcomers.delete(this);
    this.#observer?.disconnect();
  }

  readonly wake = (): void => {
    if (!this.isAsleep) return;
    this.#readScroll();
    this.#start(this.#phase === 'asleep');
  };

  /** A script is using the slider. */
  disturb(): void {
    if (this.#phase === 'asleep' && !this.#isLooking) this.wake();
  }

  wakeAround(focused: HTMLElement): void {
    const { host } = this;
    const { navigation, frames } = this.#look((engine) => engine);
    const index = this.#look(() => navigation.indexContaining(focused));
    if (index >= 0 && this.#look(() => !navigation.view.visible.includes(index))) {
      this.#mayHaveScrolled = false;
      this.#scrolledIndex = index;
    }
    this.wake();
    // Some browsers let Tab stop on a scroller, and the slider is one no longer.
    const heir =
      focused === host && !host.hasAttribute('tabindex') ? frames.byIndex.get(host.index)?.element : focused;
    if (focusIn(document) !== heir) heir?.focus({ preventScroll: true });
  }

  listen(): void {
    this.#look((engine) => engine.startAsleep());
  }

  noteScroll(): void {
    this.#mayHaveScrolled = true;
  }

  recheck(): void {
    if (this.isAsleep) whenIdle.add(this.#check);
  }

  /** Sends the events that a drawn slider would, or wakes the slider where the scroller does not do. */
  readonly #check = (): void => {
    const { host } = this;
    if (!this.isAsleep) return;
    this.#observer ??= new MutationObserver(() => this.recheck());
    this.#observer.observe(host, {
      childList: true,
      subtree: true,
      attributeFilter: ['hidden', 'class', 'style'],
    });
    if (isNear(host) || needsDrawing(host) || !this.reporter.send()) this.wake();
    else this.#waitForScript?.cancel();
  };

  /** Whether a visitor would otherwise see the slider wrong, for a frame. */
  #cannotWait(): boolean {
    const { host } = this;
    if (!hasStylesheet(host) || isNamedBy(location.hash, host)) return true;
    if (!needsDrawing(host) && !host.hasAttribute('index')) return false;
    // One with no box lies at the origin, and so counts: a tab or a dialog may show it at any moment.
    const { top, bottom } = host.getBoundingClientRect();
    return bottom >= 0 && top < innerHeight;
  }

  /** Controls that have come go only once the slider is known to be far: Chromium would score their going as a shift. */
  #endWait(wait?: Animation): void {
    if (wait?.playState === 'finished') this.#waitForScript = wait;
    else wait?.cancel();
  }

  #look<Result>(use: (engine: Engine) => Result): Result {
    this.#isLooking = true;
    try {
      return use(this.hooks.engine());
    } finally {
      this.#isLooking = false;
    }
  }

  #readScroll(): void {
    if (this.#mayHaveScrolled) this.#scrolledIndex = scrolledIndexOf(this.host);
    this.#mayHaveScrolled = false;
  }

  #start(atOnce: boolean): void {
    this.end();
    if (this.#scrolledIndex !== undefined) this.host.index = this.#scrolledIndex;
    this.hooks.start(atOnce);
  }
}
