import { Feature, type Slider } from '../../core/feature.js';
import { hasLayout } from '../../dom/platform.js';
import { SizeWatcher } from '../../dom/watchers.js';
import type { LayoutSettings } from '../../model/layout.js';
import { range } from '../../model/numbers.js';
import { fitPictures, freePictures } from './fit-pictures.js';
import { lengthOf } from './length.js';
import { styles } from './styles.js';

/** A smaller difference, as a share of the view, is rounding noise. */
const NOISE = 1e-4;
/** An image that has no size yet must still take some room, or endlessly many would be in view. */
const MIN_SIZE = 0.01;

/** Measures the slides for `columns="auto"`, as shares of the view. */
export class AutoColumns extends Feature {
  static override styles = styles;
  static override applies = ({ arrangement, allAtOnce }: Slider): boolean =>
    arrangement.columns === 'auto' && !allAtOnce;

  readonly #sizes = new WeakMap<Element, number>();
  /** The sizes that the layout is made from, by index. */
  #arranged: (number | undefined)[] = [];
  #watcher?: SizeWatcher;

  override start(): void {
    const watcher = new SizeWatcher(this.host, () => this.#measure());
    this.#watcher = watcher;
    this.onEnd(() => {
      watcher.stop();
      freePictures(this.slider.frames);
    });
  }

  /** In a long list, a slide that has never had a frame is taken to be of average size. */
  override arranging(settings: LayoutSettings): void {
    const { slides } = this.slider.arrangement.children;
    // Slides from data come and go with the layout, so a layout that followed them at once might never settle.
    if (!slides.isSparse || slides.length !== this.#arranged.length)
      this.#arranged = range(0, slides.length).map((index) => this.#sizeAt(index));
    const known = this.#arranged.filter((size) => size !== undefined);
    const average = known.reduce((sum, size) => sum + size, 0) / known.length || 1;
    settings.columns = this.#arranged.map((size) => size ?? average);
  }

  override drawn(): void {
    const { connected, frames } = this.slider;
    if (!connected) return;
    // At once, since the watcher may sit a frame out, which would show the dots of a guessed layout.
    if (hasLayout && !this.host.hasUpdated) this.#measure();
    // A slide may have taken another's place with no resize. Watched anew, it is measured before the paint.
    if (this.#outdated.length) this.#watcher!.watch([]);
    this.#watcher!.watch([frames.track, ...[...frames.byIndex.values()].map(({ slide }) => slide)]);
  }

  /** The indexes whose slides are not of the size that the layout takes them for. */
  get #outdated(): number[] {
    return [...this.slider.frames.byIndex.keys()].filter((index) => {
      const size = this.#sizeAt(index);
      return size !== undefined && size !== this.#arranged[index];
    });
  }

  #sizeAt(index: number): number | undefined {
    const slide = this.slider.arrangement.children.slides.existingAt(index);
    return slide && this.#sizes.get(slide);
  }

  #measure(): boolean {
    const { frames, arrangement } = this.slider;
    const [side, margin] = arrangement.axis.vertical
      ? (['height', 'marginTop'] as const)
      : (['width', 'marginLeft'] as const);
    if (side === 'width') fitPictures(frames);
    const gap = -2 * parseFloat(getComputedStyle(frames.track)[margin]);
    const view = lengthOf(frames.track, side);
    for (const { slide } of frames.byIndex.values()) {
      const size = Math.max((lengthOf(slide, side) + gap) / view, MIN_SIZE);
      if (view && Math.abs(size - (this.#sizes.get(slide) ?? 0)) >= NOISE) this.#sizes.set(slide, size);
    }
    const outdated = this.#outdated;
    for (const index of outdated) this.#arranged[index] = this.#sizeAt(index);
    if (outdated.length) arrangement.invalidate();
    return outdated.length > 0;
  }
}
