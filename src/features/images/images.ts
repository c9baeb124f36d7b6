import { Feature } from '../../core/feature.js';
import type { Loading, Strategies } from '../../core/strategies.js';
import { windowOf } from '../../dom/platform.js';
import { type ImageSettings, PRESENT } from '../../dom/presence.js';
import { slideElementsOf } from '../../dom/slides.js';
import { slidesAhead, slidesAround } from '../../model/view.js';
import { isLoaded, isLoading, retryFailed, startLoading } from './loading.js';
import { NearScreen } from './near-screen.js';

const savesData = (): boolean =>
  !!(navigator as { connection?: { saveData?: boolean } }).connection?.saveData;

/** Decides which slides are near, tells each slide where it stands, and starts the images of the near ones. */
export class Images extends Feature implements Loading {
  override readonly strategies: Strategies = { loading: this };
  readonly #nearScreen = new NearScreen(() => this.drawn());
  #onScreen = false;
  /** The slides that were in view at the last draw. */
  #visible?: Set<HTMLElement>;
  #settings?: ImageSettings;
  /** The page whose successor autoplay is waiting for, whatever `preload` says. */
  #awaitedAfter?: number;
  /** The frames as they were at the last draw, and whether any was near only because a move showed it. */
  #presented?: unknown;
  #hasPassingSlides = false;

  override start(): void {
    this.listen(windowOf(this.host), 'online', () => {
      for (const { slide } of this.slider.frames.byIndex.values()) retryFailed(slide);
    });
  }

  override approached(onScreen: boolean): void {
    this.#onScreen = onScreen;
    this.#present(this.slider.track.seen);
  }

  override attributeChanged(): void {
    this.#settings = undefined;
  }

  /** Starts the next page's images if need be, and says whether any is still on its way. */
  loadNextPage(): boolean {
    const { view, slides } = this.slider.navigation;
    this.#awaitedAfter = view.page;
    this.drawn();
    return slidesAhead(view, 1).some((index) => isLoading(slides.get(index)!));
  }

  override drawn(): void {
    this.#present([]);
  }

  /** Most moves pass no slide that is not near anyway, and leave the frames as they were. */
  override rested(): void {
    if (this.#hasPassingSlides || this.#presented !== this.slider.frames.byIndex) this.drawn();
  }

  mayPass(slide: HTMLElement): boolean {
    return isLoaded(slide);
  }

  /** `painted` are the slides that the browser has already had in sight. */
  #present(painted: number[]): void {
    const { view } = this.slider.navigation;
    const { imageBase, transformation, crop, gravity, quality, loader, preload } = this.host;
    this.#settings ??= { imageBase, transformation, crop, gravity, quality, loader };
    const settings = this.#settings;
    if (this.#awaitedAfter !== view.page) this.#awaitedAfter = undefined;
    const wanted = new Set([
      ...slidesAround(view, savesData() ? 0 : preload),
      ...(this.#awaitedAfter === undefined ? [] : slidesAhead(view, 1)),
    ]);
    const passing = this.slider.track.seen.filter((index) => !wanted.has(index));
    for (const index of passing) wanted.add(index);
    this.#hasPassingSlides = passing.length > 0;
    this.#presented = this.slider.frames.byIndex;
    const showsAll = !!this.slider.strategy('framing')?.showsAll;
    // In a grid every slide is in view, but most may be far down the page.
    const { allAtOnce } = this.slider;
    const visibleIndexes = new Set(view.visible);
    const before = this.#visible;
    this.#visible = new Set();
    for (const [index, frame] of this.slider.frames.byIndex) {
      const { slide } = frame;
      const visible = showsAll || visibleIndexes.has(index);
      if (visible) this.#visible.add(slide);
      if (visible && before?.has(slide) === false) retryFailed(slide);
      const current = index === view.index;
      const isWanted = this.slider.near && wanted.has(index);
      if (isWanted && allAtOnce) this.#nearScreen.watch(frame.box);
      const near = showsAll || (isWanted && (!allAtOnce || this.#nearScreen.has(frame.box)));
      const presence = { current, visible, near, urgent: current && this.#onScreen, settings };
      for (const element of slideElementsOf(slide)) element[PRESENT]?.(presence);
      if (near) startLoading(slide, painted.includes(index));
    }
  }
}
