import { SizeWatcher } from '../dom/watchers.js';
import { Controller } from './controller.js';
import type { Frame } from './frame.js';

/** A smaller difference, as a share of the view, is rounding noise. */
const NOISE = 1e-4;
/** An image that has no size yet must still take some room, or endlessly many would be in view. */
const MIN_SIZE = 0.01;

/** Measures the slides for `columns="auto"`, as shares of the view, so a scaled ancestor changes nothing. */
export class SlideSizes extends Controller<{ orientation: string }> {
  revision = 0;
  readonly #sizes = new WeakMap<Element, number>();
  #frames: Frame[] = [];
  #watcher?: SizeWatcher;

  protected override stop(): void {
    this.#watcher?.stop();
    this.#watcher = undefined;
  }

  /** In a long list, a slide that has never had a frame is taken to be of average size. */
  of(slides: readonly Element[]): number[] {
    const sizes = slides.map((slide) => this.#sizes.get(slide));
    const known = sizes.filter((size) => size !== undefined);
    const average = known.reduce((sum, size) => sum + size, 0) / known.length || 1;
    return sizes.map((size) => size ?? average);
  }

  watch(frames: Frame[]): void {
    this.#frames = frames;
    if (frames.length && this.signal) this.#watcher ??= new SizeWatcher(this.host, () => this.#measure());
    this.#watcher?.watch(frames.flatMap(({ slide, slot }) => [slide, slot]));
  }

  #measure(): boolean {
    const before = this.revision;
    const side = this.host.orientation === 'vertical' ? 'height' : 'width';
    const lengthOf = (element: Element): number => element.getBoundingClientRect()[side];
    for (const { element, slot, slide } of this.#frames) {
      const view = lengthOf(element);
      const gap = view - lengthOf(slot);
      const size = Math.max((lengthOf(slide) + gap) / view, MIN_SIZE);
      if (!view || Math.abs(size - (this.#sizes.get(slide) ?? 0)) < NOISE) continue;
      this.#sizes.set(slide, size);
      this.revision++;
    }
    if (this.revision === before) return false;
    this.host.requestUpdate();
    return true;
  }
}
