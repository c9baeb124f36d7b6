import { emit } from '../dom/emit.js';
import { type ImageSettings, PRESENT } from '../dom/presence.js';
import { NEAR_MARGIN } from '../dom/room.js';
import { childHolding, slideElementsOf } from '../dom/slides.js';
import { watchVisibility, windowOf } from '../dom/watchers.js';
import { slidesAhead, slidesAround } from '../model/view.js';
import { Controller, type Host } from './controller.js';
import type { Frames } from './frames.js';
import { isLoading, startLoading } from './image-loading.js';
import type { Navigation } from './navigation.js';
import type { Standby } from './standby.js';
import type { Track } from './track.js';

type ImagesHost = ImageSettings & { preload: number };

const savesData = (): boolean =>
  !!(navigator as { connection?: { saveData?: boolean } }).connection?.saveData;

/** Decides which slides are near, tells each slide where it stands, and starts the images of the near ones. */
export class Images extends Controller<ImagesHost> {
  #awake = false;
  #onScreen = false;
  #settings?: ImageSettings;
  /** The page whose successor autoplay is waiting for, whatever `preload` says. */
  #awaitedAfter?: number;

  constructor(
    host: Host & ImagesHost,
    private readonly navigation: Navigation,
    private readonly frames: Frames,
    private readonly track: Track,
    private readonly standby: Standby,
  ) {
    super(host);
  }

  protected override start(signal: AbortSignal): void {
    const stopWatching = watchVisibility(
      this.host,
      `${NEAR_MARGIN * 100}%`,
      signal,
      (near, { top, bottom }) => {
        if (!near) return;
        stopWatching();
        this.#awake = true;
        this.#onScreen = bottom > 0 && top < windowOf(this.host).innerHeight;
        this.#present(this.track.seen);
        this.standby.end();
      },
    );
    // The page's images report as a slide's own do. These events don't bubble, but they can be captured.
    this.listen(this.host, ['load', 'error'], (event) => this.#report(event), { capture: true });
  }

  /** Says that an attribute or the loader has changed. */
  invalidate(): void {
    this.#settings = undefined;
  }

  /** Starts the next page's images if need be, and says whether any is still on its way. */
  awaitsNextPage(): boolean {
    const { view, slides } = this.navigation;
    this.#awaitedAfter = view.page;
    this.hostUpdated();
    return slidesAhead(view, 1).some((index) => isLoading(slides[index]!));
  }

  hostUpdated(): void {
    this.#present([]);
  }

  /** `painted` are the slides that the browser has already had in sight. */
  #present(painted: number[]): void {
    const { view } = this.navigation;
    const { imageBase, transformation, crop, gravity, quality, loader, preload } = this.host;
    const settings = (this.#settings ??= { imageBase, transformation, crop, gravity, quality, loader });
    if (this.#awaitedAfter !== view.page) this.#awaitedAfter = undefined;
    const wanted = new Set([
      ...slidesAround(view, savesData() ? 0 : preload),
      ...(this.#awaitedAfter === undefined ? [] : slidesAhead(view, 1)),
      ...this.track.seen,
    ]);
    for (const [index, { slide, visible }] of this.frames.byIndex) {
      const current = index === view.index;
      const near = this.frames.printing || (this.#awake && wanted.has(index));
      const presence = { current, visible, near, urgent: current && this.#onScreen, settings };
      for (const element of slideElementsOf(slide)) element[PRESENT]?.(presence);
      if (near) startLoading(slide, painted.includes(index));
    }
  }

  #report({ type, target }: Event): void {
    const image = target as HTMLImageElement;
    if (image.localName !== 'img' || image.closest('image-slider') !== this.host) return;
    const detail = { src: image.currentSrc || image.src };
    emit(childHolding(this.host, image)!, `slider-image-${type as 'load' | 'error'}`, detail, {
      bubbles: true,
    });
  }
}
