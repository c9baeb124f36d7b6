import { css } from 'lit';
import { Feature, type Slider } from '../../core/feature.js';
import { MAX_FULLY_FRAMED } from '../../core/frames.js';
import type { Framing, Strategies } from '../../core/strategies.js';
import { animate } from '../../dom/platform.js';
import { warn } from '../../dom/warn.js';
import { SizeWatcher } from '../../dom/watchers.js';
import type { Layout, LayoutSettings } from '../../model/layout.js';
import { range } from '../../model/numbers.js';
import { positionOf } from '../../model/scene.js';
import { Belt } from './belt.js';
import { scaleOf } from './measure.js';
import { placeAt, stripOf, viewAt } from './positions.js';
import { tickerLayout } from './ticker-layout.js';

/** In a long list, this many slides on either side are on the belt, for as long as the main thread may be busy. */
const SPARE_SLIDES = 5;

/** So that the next slide does lead by then. */
const TURN_MARGIN_MS = 20;

/** Keeps the slides on a belt for as long as autoplay's clock runs. */
export class Ticker extends Feature implements Framing {
  static override styles = css`
    /* Text that may not wrap keeps its width, as all of it will glide by. */
    .ticker.auto:not(.vertical) .frame ::slotted(:not(img, picture, video, svg, slider-slide[src])) {
      max-width: none;
    }
    /* Parked on the side to which such text overflows. */
    .ticker:not(.rtl) .frame {
      transform: translateX(calc(200vw + 100%));
    }
  `;
  static override applies = ({ host, allAtOnce }: Slider): boolean => host.ticker && !allAtOnce;

  override readonly className = 'ticker';
  override readonly strategies: Strategies = { mode: 'continuous', framing: this };
  #belt?: Belt;
  /** Where the current slide lay when the belt was last looked at. */
  #offset = 0;
  #lead = 0;
  #turn?: ReturnType<typeof setTimeout>;
  /** Keep the slides that are out of sight within reach of Tab. */
  #shown: Animation[] = [];
  #boxes: HTMLElement[] = [];

  override start(): void {
    const { host, slider } = this;
    const watcher = new SizeWatcher(host, () => this.#restart());
    watcher.watch([slider.frames.track]);
    this.listen(host, 'slider-autoplay', () => this.#follow());
    this.listen(
      slider.frames.viewport,
      'focusin',
      ({ target }) => (target as Element).matches(':focus-visible') && host.pause(),
    );
    this.onEnd(() => {
      watcher.stop();
      clearTimeout(this.#turn);
      this.#restart();
      this.#show([]);
    });
  }

  override arranging(settings: LayoutSettings): void {
    const { host } = this;
    if (host.effect !== 'slide' || host.centered || host.snap !== 'page')
      warn(host, 'a ticker ignores effect, centered and snap.');
    Object.assign(settings, tickerLayout(settings));
    this.#restart();
  }

  slidesToFrame(seen: number[]): number[] {
    const { layout, scene } = this.slider.navigation.view;
    if (layout.count <= MAX_FULLY_FRAMED) return range(0, layout.count);
    const places = range(scene[0]!.place - SPARE_SLIDES, scene.at(-1)!.place + SPARE_SLIDES);
    return [...places.map((place) => layout.indexAt(place)), ...seen];
  }

  override framesChanged(): void {
    this.#show([...this.slider.frames.byIndex.values()].map(({ box }) => box));
    if (this.#belt?.running) this.#belt.load();
  }

  override drawn(): void {
    this.#follow();
  }

  override rested(): void {
    this.#follow();
  }

  /** Starts or stops the belt, as the clock says. */
  #follow(): void {
    const { host, navigation, track, strategy, connected } = this.slider;
    const runs = connected && strategy('player')?.detail.state === 'running';
    if (this.#belt?.running) return runs ? undefined : this.#note(true);
    const { layout } = navigation.view;
    const velocity =
      runs && layout.loops && !track.moving && !track.grip && host.speed / 1000 / scaleOf(this.slider);
    if (!velocity || !isFinite(velocity) || navigation.hasMove) return;
    this.#belt = new Belt(this.slider, layout, positionOf(layout, navigation.view.scene), velocity);
    this.#note();
  }

  /** Makes the leading slide current, and comes back when another leads, unless it `stops` here. */
  #note(stops?: boolean): void {
    const { navigation, track } = this.slider;
    const { layout } = navigation.view;
    const belt = this.#belt!;
    clearTimeout(this.#turn);
    if (!belt.running || navigation.hasMove) return;
    belt.countFrom(Math.floor(placeAt(layout, belt.position) / layout.count));
    const { position, velocity } = belt;
    const place = placeAt(layout, position);
    this.#lead = place;
    this.#offset = belt.offsetOf(place);
    const rest = (now: Layout, index: number): ReturnType<typeof viewAt> => viewAt(now, index, this.#offset);
    navigation.moveTo(place, 'autoplay', { animate: false, cancelable: false, rest });
    if (stops) return;
    const ahead = layout.startOf(velocity > 0 ? place + 1 : place) - position;
    track.run(belt, stripOf(layout, position, ahead));
    this.#turn = setTimeout(() => this.#note(), ahead / velocity + TURN_MARGIN_MS);
  }

  /** For new sizes. The current slide stays where it is, and the next draw starts the belt again. */
  #restart(): void {
    if (!this.#belt?.running) return;
    this.#offset = this.#belt.offsetOf(this.#lead);
    this.slider.track.stop();
    this.slider.arrangement.invalidate();
  }

  #show(boxes: HTMLElement[]): void {
    if (boxes.length === this.#boxes.length && boxes.every((box, at) => box === this.#boxes[at])) return;
    for (const animation of this.#shown) animation.cancel();
    this.#boxes = boxes;
    this.#shown = boxes.map((box) => animate(box, { visibility: ['inherit', 'inherit'] }, { fill: 'both' }));
    for (const animation of this.#shown) animation.persist();
  }
}
