import { emit } from '../dom/emit.js';
import { slideElementsOf } from '../dom/slides.js';
import { windowOf } from '../dom/watchers.js';
import { type ChangeCause, isByVisitor } from '../model/events.js';
import { Clock } from './clock.js';
import { Controller, type Host } from './controller.js';
import type { Images } from './images.js';
import type { Navigation } from './navigation.js';

/** This many manual moves within this time mean that the visitor has taken over. */
const TAKEOVER_MOVES = 3;
const TAKEOVER_MS = 3000;
const MAX_IMAGE_WAIT_MS = 10_000;
/** A clock that waits for an image stays this far short of full, since full means that the slide changes. */
const IMAGE_WAIT_RESERVE_MS = 100;

interface AutoplayHost {
  autoplay: boolean;
  interval: number;
}

/** Advances the slider when the clock says so, and decides when it plays at all. */
export class Autoplay extends Controller<AutoplayHost> {
  readonly clock = new Clock(
    () => this.#advance(),
    (detail) => emit(this.host, 'slider-autoplay', detail),
  );
  /** Whether there is a play button. One that a script's `play()` brought stays after a pause. */
  offered = false;
  #attribute = false;
  #manualMoves: number[] = [];
  #imageWait?: ReturnType<typeof setTimeout>;
  #hasWaited = false;

  constructor(
    host: Host & AutoplayHost,
    private readonly navigation: Navigation,
    private readonly images: Images,
  ) {
    super(host);
    // Until it has been seen.
    this.clock.hold('offscreen', true);
  }

  protected override start(): void {
    this.listen(this.host, ['slider-image-load', 'slider-image-error'], () => {
      if (this.#imageWait && !this.images.awaitsNextPage()) this.#endImageWait();
    });
  }

  protected override stop(): void {
    this.clock.hold('offscreen', true);
    this.#endImageWait();
  }

  /** Follows the `autoplay` attribute when it is switched on or off. */
  followAttribute(): void {
    const { autoplay } = this.host;
    if (autoplay === this.#attribute) return;
    this.#attribute = autoplay;
    if (!autoplay) this.pause();
    else if (!windowOf(this.host).matchMedia('(prefers-reduced-motion: reduce)').matches) this.#start();
    this.offered = autoplay;
  }

  play(): void {
    if (this.clock.playing) return;
    // Like a video that has ended, it plays again from the start.
    if (this.#ended) this.navigation.goToPage(0, 'autoplay');
    this.#start();
  }

  pause(): void {
    if (!this.clock.playing) return;
    this.clock.stop();
    this.#endImageWait();
    this.host.requestUpdate();
  }

  toggle(): void {
    if (this.clock.playing) this.pause();
    else this.play();
  }

  moved(cause: ChangeCause): void {
    if (!this.clock.playing) return;
    const now = performance.now();
    this.#manualMoves = this.#manualMoves.filter((time) => now - time < TAKEOVER_MS);
    if (isByVisitor(cause) && this.#manualMoves.push(now) >= TAKEOVER_MOVES) return this.pause();
    this.#restart();
  }

  hostUpdate(): void {
    if (!this.clock.playing) return;
    if (this.#ended) return this.pause();
    this.clock.hold('all-fit', this.navigation.view.layout.pageCount < 2);
    if (this.#duration !== this.clock.detail.duration) this.clock.set(this.#duration);
  }

  get #ended(): boolean {
    const { layout, page } = this.navigation.view;
    return !layout.endless && page > 0 && page === layout.pageCount - 1;
  }

  get #duration(): number {
    const { current } = this.navigation;
    return (current && slideElementsOf(current)[0]?.interval) || this.host.interval;
  }

  #start(): void {
    this.offered = true;
    this.#manualMoves = [];
    this.#restart();
    this.host.requestUpdate();
  }

  #restart(): void {
    this.#hasWaited = false;
    this.clock.start(this.#duration);
    this.#endImageWait();
  }

  #advance(): void {
    if (!this.#hasWaited && this.images.awaitsNextPage()) {
      this.#hasWaited = true;
      this.#imageWait = setTimeout(() => this.#endImageWait(), MAX_IMAGE_WAIT_MS);
      this.clock.hold('image', true);
      this.clock.set(this.#duration, this.#duration - IMAGE_WAIT_RESERVE_MS);
    } else if (!this.navigation.step(1, 'autoplay') && this.clock.playing) {
      // The page refused this move. Ask again after another interval.
      this.#restart();
    }
  }

  #endImageWait(): void {
    clearTimeout(this.#imageWait);
    this.#imageWait = undefined;
    this.clock.hold('image', false);
  }
}
