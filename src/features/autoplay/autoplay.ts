import { button } from '../../core/button.js';
import { Feature, type Slider } from '../../core/feature.js';
import type { Player, Strategies } from '../../core/strategies.js';
import { clipsIn } from '../../dom/clips.js';
import { emit } from '../../dom/emit.js';
import { slideElementsOf } from '../../dom/slides.js';
import { prefersReducedMotion, reducedMotionQuery } from '../../dom/watchers.js';
import { type AutoplayDetail, type ChangeCause, isByVisitor } from '../../model/events.js';
import { BackgroundVideos, isBackground } from './background-videos.js';
import { ClipTurn } from './clip-turn.js';
import { Clock } from './clock.js';
import { ImageWait } from './image-wait.js';
import { warnOfNoToggle } from './own-toggle.js';
import { styles } from './styles.js';
import { Takeover } from './takeover.js';

/** A clock that waits for an image stays this far short of full, since full means that the slide changes. */
const IMAGE_WAIT_RESERVE_MS = 100;

/** Advances the slider when the clock says so, and decides when it plays at all. */
export class Autoplay extends Feature implements Player {
  static override styles = styles;
  // The feature stays, so that a progress bar can fade out from where the clock stopped.
  static override applies = ({ host, calls }: Slider, made: boolean): boolean =>
    made || !!calls.get('play') || host.autoplay || host.ticker;

  override readonly strategies: Strategies = { player: this };
  readonly #clock = new Clock(
    () => this.slider.held || !!this.#turn?.waiting,
    () => this.#advance(),
    (detail) => emit(this.host, 'slider-autoplay', detail),
  );
  readonly #imageWait = new ImageWait(this.slider);
  readonly #takeover = new Takeover();
  readonly #backgrounds = new BackgroundVideos();
  /** For a current slide with `interval="media"`. */
  #turn?: ClipTurn;
  /** Whether motion is unwanted. A show that has only reached its last page is not. */
  #still = false;
  /** Whether there is a play button. One that a script's `play()` brought stays after a pause. */
  #offered = false;
  #attribute = false;

  constructor(slider: Slider) {
    super(slider);
    // Until it has been seen.
    slider.hold('offscreen', true);
  }

  get playing(): boolean {
    return this.#clock.playing;
  }

  get detail(): AutoplayDetail {
    return this.#clock.detail;
  }

  /** Slides that all fit stand still, but a video behind them may not. */
  get hasMotion(): boolean {
    const { moves, navigation, allAtOnce } = this.slider;
    return moves || (!allAtOnce && navigation.slides.existing.flatMap(clipsIn).some(isBackground));
  }

  /** With one page there is no row for the button, which then lies on the slides. */
  override get className(): string | false {
    return !this.slider.moves && 'still';
  }

  override start(): void {
    const reducedMotion = reducedMotionQuery(this.host);
    this.listen(reducedMotion, 'change', () => reducedMotion.matches && this.pause());
    this.listen(this.host, ['slider-image-load', 'slider-image-error'], () => this.#imageWait.endIfLoaded());
    // A clip may get its address late, and a player its definition.
    this.listen(
      this.host,
      ['loadstart', 'loadedmetadata', 'play'],
      ({ type, target }) => {
        if (type === 'loadstart') this.#backgrounds.forget(target as HTMLMediaElement);
        this.host.requestUpdate();
      },
      { capture: true },
    );
    this.onEnd(() => {
      this.#imageWait.end();
      this.#turn?.end();
      this.#turn = undefined;
    });
  }

  override heldChanged(): void {
    if (this.playing) this.#clock.set(this.detail.duration);
    this.#turn?.run(this.playing && !this.slider.held);
  }

  override attributeChanged(): void {
    const autoplay = this.host.autoplay || this.slider.mode === 'continuous';
    if (autoplay === this.#attribute) return;
    this.#attribute = autoplay;
    if (!autoplay) this.pause();
    else if (prefersReducedMotion(this.host)) this.#still = !this.playing;
    else this.#start();
    this.#offered = autoplay;
  }

  play(): void {
    if (this.playing) return;
    // Like a video that has ended, it plays again from the start.
    if (this.#ended) this.slider.navigation.goToPage(0, 'autoplay');
    this.#start();
  }

  pause(): void {
    if (this.#still) return;
    this.#still = true;
    this.#stop();
  }

  override moved(cause: ChangeCause): void {
    this.#findTurn();
    if (!this.playing || !this.#duration) return;
    // Tapping through stories is how they are watched.
    const isWatching = cause === 'slide' && this.host.tap === 'sides';
    if (isByVisitor(cause) && !isWatching && this.#takeover.count()) this.pause();
    else this.#restart();
  }

  override willDraw(): void {
    this.#takeCall();
    if (this.#findTurn() && this.playing) this.#restart();
    if (!this.playing) return;
    if (this.#ended) return this.#stop();
    this.slider.hold('all-fit', !this.slider.moves);
    if (this.#duration !== this.detail.duration) this.#clock.set(this.#duration);
  }

  override drawn(): void {
    if (this.host.noPlayButton && this.playing && this.slider.moves) warnOfNoToggle(this.host);
    if (!this.#attribute || !this.#still) return this.#backgrounds.resume();
    const frames = [...this.slider.frames.byIndex.values()];
    const inView = frames.flatMap(({ live, slide }) => (live ? clipsIn(slide) : []));
    this.#backgrounds.keepStill(inView.filter((clip) => clip !== this.#turn?.clip));
  }

  override renderBefore(): unknown {
    if (!this.#offered || this.host.noPlayButton || !this.hasMotion) return undefined;
    const { labelPause, labelPlay } = this.host;
    return this.playing
      ? button('play', 'pause', labelPause, false, () => this.pause())
      : button('play', 'play', labelPlay, false, () => this.play());
  }

  /** The page may have called `play()` or `pause()` before this code was there. */
  #takeCall(): void {
    const shouldPlay = this.slider.calls.get('play');
    if (!this.slider.calls.delete('play')) return;
    if (shouldPlay) this.play();
    else this.pause();
  }

  /** A clip on the last page has its turn first. */
  get #ended(): boolean {
    const { layout, page } = this.slider.navigation.view;
    return !layout.endless && page > 0 && page === layout.pageCount - 1 && (this.#turn?.spent ?? true);
  }

  /** 0 where there are no turns to time. */
  get #duration(): number {
    if (this.slider.mode === 'continuous') return 0;
    return this.#turn?.duration || Number(this.#slideInterval) || this.host.interval;
  }

  get #slideInterval(): number | 'media' | undefined {
    const { current } = this.slider.navigation;
    return current && slideElementsOf(current)[0]?.interval;
  }

  /** Gives the turn to the clip that times the current slide, if any, and says whether that is a change. */
  #findTurn(): boolean {
    const { navigation, mode, moves, connected } = this.slider;
    const isTimed =
      connected && this.#offered && moves && mode === 'paged' && this.#slideInterval === 'media';
    const clip = isTimed ? clipsIn(navigation.current!)[0] : undefined;
    if (clip === this.#turn?.clip) return false;
    this.#turn?.end();
    this.#turn = clip && new ClipTurn(clip, this.#clock, () => this.host.interval);
    return true;
  }

  #stop(): void {
    if (this.playing) this.#clock.stop();
    this.#turn?.run(false);
    this.#imageWait.end();
    this.host.requestUpdate();
  }

  #start(): void {
    this.#still = false;
    this.#offered = true;
    this.#takeover.reset();
    this.#restart();
    this.host.requestUpdate();
  }

  #restart(): void {
    this.#turn?.prepare();
    this.#clock.start(this.#duration, this.#turn?.elapsed);
    this.#imageWait.reset();
    this.#turn?.run(this.playing && !this.slider.held);
  }

  #advance(): void {
    // The clock may run out a moment before the clip does.
    if (this.#turn?.leads) return;
    if (this.#turn) this.#turn.spent = true;
    if (this.#ended) {
      this.#stop();
    } else if (this.#imageWait.begin()) {
      this.#clock.set(this.#duration, this.#duration - IMAGE_WAIT_RESERVE_MS);
    } else if (!this.slider.navigation.step(1, 'autoplay') && this.playing) {
      // The page refused this move. Ask again after another interval.
      this.#restart();
    }
  }
}
