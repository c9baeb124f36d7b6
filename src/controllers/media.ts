import { childHolding, findIn } from '../dom/slides.js';
import type { Clock } from './clock.js';
import { Controller, type Host } from './controller.js';
import type { Frames } from './frames.js';

const mediaOf = (slide: Element): HTMLMediaElement[] => findIn(slide, 'video,audio');

const keepsSlide = (media: HTMLMediaElement): boolean =>
  !(media.paused || media.ended || media.loop || media.error) &&
  media.networkState !== media.NETWORK_NO_SOURCE;

/** Silences slides that are out of view, and lets a clip in view finish before autoplay goes on. */
export class Media extends Controller {
  #visible?: Element[];

  constructor(
    host: Host,
    private readonly frames: Frames,
    private readonly clock: Clock,
  ) {
    super(host);
  }

  protected override start(): void {
    this.listen(
      this.host,
      ['play', 'pause', 'ended', 'emptied', 'error'],
      ({ type, target }) => {
        const slide = childHolding(this.host, target as Node) as Element;
        if (type === 'play' && this.#visible?.includes(slide) === false)
          (target as HTMLMediaElement).pause?.();
        this.#holdForClips();
      },
      { capture: true },
    );
  }

  hostUpdated(): void {
    const before = this.#visible;
    const visible = [...this.frames.byIndex.values()]
      .filter((frame) => frame.visible)
      .map(({ slide }) => slide);
    this.#visible = visible;
    // At first, anything may have started before the slider did.
    for (const media of (before ?? [this.host]).flatMap(mediaOf)) {
      if (!visible.some((slide) => slide.contains(media)) && this.host.contains(media)) media.pause();
    }
    const arrived = visible.filter((slide) => before?.includes(slide) === false);
    for (const media of arrived.flatMap(mediaOf)) {
      // The browser may refuse to play with sound, as it would have at first.
      if (media.autoplay) media.play().catch(() => {});
    }
    this.#holdForClips();
  }

  #holdForClips(): void {
    this.clock.hold('video', !!this.#visible?.flatMap(mediaOf).some(keepsSlide));
  }
}
