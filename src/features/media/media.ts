import { Feature, type Slider } from '../../core/feature.js';
import { clipsIn, hasFailed, isClip, ledByAutoplay, MAX_STALL_MS, playClip } from '../../dom/clips.js';

const HAVE_FUTURE_DATA = 3;
/** A video that has data has moved on by then. */
const FROZEN_AFTER_MS = 250;

const keepsSlide = (media: HTMLMediaElement): boolean =>
  !(media.paused || media.ended || media.loop || ledByAutoplay.has(media) || hasFailed(media));

/** Silences slides that are out of view, and lets a clip in view finish before autoplay goes on. */
export class Media extends Feature {
  // Anything may have started before the slider did. A player of another tag says so as its time goes on.
  static override applies = (slider: Slider, made: boolean): unknown =>
    made ||
    slider.heard('play') ||
    slider.heard('timeupdate') ||
    ['video', 'audio'].some((tag) => slider.host.getElementsByTagName(tag)[0]);

  #visible?: Element[];
  readonly #startedAt = new WeakMap<HTMLMediaElement, number>();
  /** Set for as long as every clip that keeps its slide is waiting for data. */
  #patience?: ReturnType<typeof setTimeout>;

  override start(): void {
    this.listen(
      this.host,
      ['play', 'playing', 'waiting', 'pause', 'ended', 'emptied', 'error'],
      ({ type, target }) => {
        const { navigation } = this.slider;
        const media = target as Element;
        const slide = navigation.slides.get(navigation.indexContaining(media))!;
        const isUnseen = this.#visible?.includes(slide) === false;
        if (type === 'play' && isUnseen && isClip(media) && !ledByAutoplay.has(media)) media.pause();
        if (type === 'play' && isClip(media)) this.#startedAt.set(media, media.currentTime);
        this.#holdForClips();
      },
      { capture: true },
    );
    this.onEnd(() => this.#endWait());
    // The `play` that brought it has passed.
    if (this.host.hasUpdated) this.host.requestUpdate();
  }

  /** A clip's controls are out of reach, and what covers them may play the same clip. */
  override covered(isCovered: boolean): void {
    for (const media of this.#clipsInView) if (isCovered && keepsSlide(media)) media.pause();
  }

  override drawn(): void {
    const before = this.#visible;
    const visible = [...this.slider.frames.byIndex.values()]
      .filter((frame) => frame.live)
      .map(({ slide }) => slide);
    this.#visible = visible;
    for (const media of (before ?? this.slider.navigation.slides.existing).flatMap(clipsIn)) {
      // A slide that has been hidden is a slide no more, and would still be heard.
      const isOurs =
        this.slider.navigation.indexContaining(media) >= 0 || (before && this.host.contains(media));
      if (isOurs && !visible.some((slide) => slide.contains(media))) media.pause();
    }
    const arrived = visible.filter((slide) => before?.includes(slide) === false);
    for (const media of arrived.flatMap(clipsIn)) {
      if (media.autoplay && !ledByAutoplay.has(media)) playClip(media);
    }
    this.#holdForClips();
  }

  /** WebKit leaves a muted video frozen if it was started out of sight. */
  override rested(): void {
    setTimeout(() => {
      for (const clip of this.#clipsInView) {
        const shouldRun = clip.muted && !clip.paused && clip.readyState >= HAVE_FUTURE_DATA;
        if (!shouldRun || clip.currentTime !== this.#startedAt.get(clip)) continue;
        clip.pause();
        playClip(clip);
      }
    }, FROZEN_AFTER_MS);
  }

  get #clipsInView(): HTMLMediaElement[] {
    return this.#visible?.flatMap(clipsIn) ?? [];
  }

  #holdForClips(): void {
    const playing = this.#clipsInView.filter(keepsSlide);
    const isStalled = playing.length > 0 && playing.every(({ readyState }) => readyState < HAVE_FUTURE_DATA);
    if (isStalled && this.#patience) return;
    this.#endWait();
    if (isStalled) this.#patience = setTimeout(() => this.slider.hold('video', false), MAX_STALL_MS);
    this.slider.hold('video', playing.length > 0);
  }

  #endWait(): void {
    clearTimeout(this.#patience);
    this.#patience = undefined;
  }
}
