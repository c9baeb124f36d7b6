import { Feature, type Slider } from '../../core/feature.js';
import { addFeature } from '../../core/registry.js';
import { SizeWatcher } from '../../dom/watchers.js';
import { styles } from './styles.js';

/** A smaller difference, as a share of the view, is rounding noise. */
const NOISE = 1e-4;
/** An image that has no size yet must still take some room, or endlessly many would be in view. */
const MIN_SIZE = 0.01;

/** Measures the slides for `columns="auto"`, as shares of the view, so a scaled ancestor changes nothing. */
class AutoColumns extends Feature {
  static override styles = styles;
  static override applies = ({ arrangement }: Slider): boolean => arrangement.columns === 'auto';

  readonly #sizes = new WeakMap<Element, number>();
  #watcher?: SizeWatcher;

  override start(): void {
    const watcher = (this.#watcher = new SizeWatcher(this.host, () => this.#measure()));
    this.onEnd(() => watcher.stop());
  }

  /** In a long list, a slide that has never had a frame is taken to be of average size. */
  override sizesOf(slides: readonly Element[]): number[] {
    const sizes = slides.map((slide) => this.#sizes.get(slide));
    const known = sizes.filter((size) => size !== undefined);
    const average = known.reduce((sum, size) => sum + size, 0) / known.length || 1;
    return sizes.map((size) => size ?? average);
  }

  override drawn(): void {
    if (!this.slider.connected) return;
    this.#watcher!.watch(
      [...this.slider.frames.byIndex.values()].flatMap(({ slide, slot }) => [slide, slot]),
    );
  }

  #measure(): boolean {
    let changed = false;
    const side = this.host.orientation === 'vertical' ? 'height' : 'width';
    const lengthOf = (element: Element): number => element.getBoundingClientRect()[side];
    for (const { element, slot, slide } of this.slider.frames.byIndex.values()) {
      const view = lengthOf(element);
      const gap = view - lengthOf(slot);
      const size = Math.max((lengthOf(slide) + gap) / view, MIN_SIZE);
      if (!view || Math.abs(size - (this.#sizes.get(slide) ?? 0)) < NOISE) continue;
      this.#sizes.set(slide, size);
      changed = true;
    }
    if (!changed) return false;
    this.slider.arrangement.invalidate();
    this.host.requestUpdate();
    return true;
  }
}

addFeature(AutoColumns);
