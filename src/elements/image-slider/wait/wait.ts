import { requestEffect } from '../../../core/effects.js';
import type { Host } from '../../../core/host.js';
import { reportLayout } from '../../../core/layout-report.js';
import { awaitsFeature, requestFeaturesFor } from '../../../core/loader.js';
import { type History, SLIDER_TAG } from '../../../core/manifest.js';
import { onRefresh } from '../../../core/refresh.js';
import { reportState } from '../../../core/state-report.js';
import { isNamedBy } from '../../../dom/named-by.js';
import { hasLayout } from '../../../dom/platform.js';
import { pauseScrollerTimers } from '../../../dom/scroller-timer.js';
import { viewOf } from '../../../model/view.js';
import { clearAlarms, setAlarms, type Waiter } from './alarms.js';
import { whenIdle } from './queue.js';
import { readScroller, type ScrollerState } from './scroller.js';
import { hasStylesheet, isNear, needsDrawing, type Place, tallyOf } from './stand-in.js';

/** A gesture in which nothing has moved for this many frames is taken to be over. */
const MAX_STILL_FRAMES = 300;
/** The scroll that a key has started takes a few frames to show. */
const KEY_FRAMES = 4;

/** Sliders that have joined the page, and have not been looked at yet. */
const newcomers = new Set<Wait>();
/** Sliders that are needed, and wait for code or for the end of a gesture. */
const due = new Set<Wait>();

/** Keeps a slider as the stylesheet's scroller, with no shadow root, until its code is there and it is needed. */
export class Wait implements Waiter {
  isOn = false;
  /** The current slide, as the page was last told. */
  place?: Place;
  /** Focus has come, and the browser has yet to scroll to it. */
  isFocusNew = false;
  /** The script that has just made a slider may still be setting it up, which is no use of it. */
  #isNew = false;
  /** Only a slider that was on the page before it was upgraded can have been scrolled unheard. */
  #mayHaveScrolled: boolean;
  #scroller: ScrollerState = {};
  #stillFrames = 0;
  #nextLook = 0;
  #isTouched = false;
  #observer?: MutationObserver;

  /** With `atOnce`, `start` draws the slider without waiting for a microtask. */
  constructor(
    readonly host: Host,
    private readonly start: (atOnce: boolean) => void,
    private readonly history: () => History | undefined,
  ) {
    this.#mayHaveScrolled = hasLayout && host.isConnected;
  }

  static {
    onRefresh(() => Wait.#handOver([...due]));
  }

  /** Looks at all the sliders before it starts any, so that the page is laid out once. */
  static #handOver(waits: Wait[], atOnce = false, despiteGesture = false): void {
    const ready = waits.filter((wait) => {
      due.add(wait);
      requestFeaturesFor(wait.host, SLIDER_TAG, wait.history());
      requestEffect(wait.host);
      wait.#readScroller();
      return (despiteGesture || !wait.#isInGesture()) && !awaitsFeature(wait.host);
    });
    for (const wait of ready) {
      // The start of one slider may have started another.
      if (!wait.isOn) continue;
      wait.end();
      wait.#takeScroll();
      wait.start(atOnce);
    }
  }

  static #sortNewcomers(): void {
    const all = [...newcomers];
    newcomers.clear();
    new Set(all.map(({ host }) => host.getRootNode() as Document)).forEach(pauseScrollerTimers);
    Wait.#handOver(all.filter((wait) => wait.#cannotWait()));
    for (const wait of all) wait.recheck();
  }

  begin(): void {
    const { host } = this;
    this.isOn = true;
    // The stylesheet knows only this tag, and the alarms only this window.
    if (!hasLayout || host.localName !== SLIDER_TAG || host.ownerDocument !== document)
      return Wait.#handOver([this]);
    this.#isNew = true;
    setAlarms(this);
    newcomers.add(this);
    queueMicrotask(() => {
      this.#isNew = false;
      if (document.readyState === 'complete') Wait.#sortNewcomers();
    });
    // A page that is loading is not laid out for our sake, but in its next frame. A hidden one has no frames.
    if (document.readyState === 'complete' || newcomers.size > 1) return;
    if (document.hidden) setTimeout(Wait.#sortNewcomers);
    else requestAnimationFrame(Wait.#sortNewcomers);
  }

  end(): void {
    this.isOn = false;
    clearAlarms(this);
    newcomers.delete(this);
    due.delete(this);
    this.#observer?.disconnect();
  }

  readonly wake = (despiteGesture?: boolean): void => {
    if (this.isOn) Wait.#handOver([this], !this.#isNew, despiteGesture);
  };

  /** A script is using the slider. If that has to go on waiting, it answers from where the visitor has scrolled to. */
  use(): void {
    if (!this.isOn || this.#isNew) return;
    if (due.has(this)) this.#readScroller();
    else this.wake();
    this.#takeScroll();
  }

  noteFocus(): void {
    this.isFocusNew = true;
    this.wake(true);
    this.isFocusNew = false;
  }

  noteScroll(): void {
    this.#mayHaveScrolled = true;
    this.#stillFrames = 0;
  }

  noteTouch(isTouched: boolean): void {
    this.#isTouched = isTouched;
    this.#stillFrames = 0;
  }

  recheck(): void {
    if (this.isOn) whenIdle.add(this.#check);
  }

  /** Reports what a drawn slider would, or wakes the slider where the scroller does not do. */
  readonly #check = (): void => {
    const { host, place } = this;
    if (!this.isOn || due.has(this)) return;
    this.#observer ??= new MutationObserver(() => this.recheck());
    this.#observer.observe(host, {
      childList: true,
      subtree: true,
      attributeFilter: ['hidden', 'class', 'style'],
    });
    const tally = !isNear(host) && !needsDrawing(host) && !this.history()?.calls.size && tallyOf(host);
    if (!tally || (place && place.slide !== tally.place.slide)) return this.wake();
    this.place = tally.place;
    reportLayout(host, tally.layout, tally.columns);
    // A listener may have woken the slider, which then reports for itself.
    if (this.isOn) reportState(host, viewOf(tally.layout, tally.place.index), false);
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

  /** A swipe, a press or a key would be lost with the scroller. It may have begun before the script came to listen. */
  #isInGesture(): boolean {
    const is = (selector: string): boolean => hasLayout && this.host.matches(selector);
    const isHeld = this.#isTouched || this.#scroller.isBetween || is(':active');
    if (this.#stillFrames >= (isHeld ? MAX_STILL_FRAMES : is(':focus-within') ? KEY_FRAMES : 0)) return false;
    cancelAnimationFrame(this.#nextLook);
    this.#nextLook = requestAnimationFrame(() => {
      this.#stillFrames++;
      this.wake();
    });
    return true;
  }

  #readScroller(): void {
    if (this.#mayHaveScrolled) this.#scroller = readScroller(this.host);
    this.#mayHaveScrolled = false;
  }

  #takeScroll(): void {
    const { index } = this.#scroller;
    this.#scroller.index = undefined;
    if (index === undefined) return;
    this.host.index = index;
  }
}
