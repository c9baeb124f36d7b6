import { Feature, type Slider } from '../../core/feature.js';
import { animate, windowOf } from '../../dom/platform.js';
import { offsetsFromRest } from './from-rest.js';

const PROPERTY = '--slider-offset';

/** Finer than a pixel on any screen, and coarse enough that a slide at rest has a whole number. */
const STEPS = 1e4;

/** Gives each slide in view its offset, in every frame for as long as the slides move. */
export class Offsets extends Feature {
  static override applies = ({ host, allAtOnce }: Slider): boolean => host.offsets && !allAtOnce;

  /** An animation holds the value, since the box of a slide in a wrapper is the page's own element. */
  readonly #holders = new Map<HTMLElement, Animation>();
  #request = 0;

  override start(): void {
    this.onEnd(() => {
      windowOf(this.host).cancelAnimationFrame(this.#request);
      this.#write(new Map());
    });
  }

  override drawn(): void {
    this.#follow();
  }

  override rested(): void {
    this.#follow();
  }

  /** A ticker starts without a draw. */
  override framesChanged(): void {
    this.#followInNextFrame();
  }

  #follow(): void {
    const { navigation, track, frames, connected } = this.slider;
    if (!connected) return;
    const { layout } = navigation.view;
    const { scene } = track;
    const values = new Map<HTMLElement, number>();
    for (const [at, offset] of offsetsFromRest(layout, scene).entries()) {
      const box = frames.byIndex.get(layout.indexAt(scene[at]!.place))?.box;
      if (box && !values.has(box)) values.set(box, Math.round(offset * STEPS) / STEPS);
    }
    this.#write(values);
    if (track.moving || track.grip) this.#followInNextFrame();
  }

  #followInNextFrame(): void {
    const window = windowOf(this.host);
    window.cancelAnimationFrame(this.#request);
    this.#request = window.requestAnimationFrame(() => this.#follow());
  }

  #write(values: Map<HTMLElement, number>): void {
    for (const [box, holder] of this.#holders)
      if (!values.has(box) && this.#holders.delete(box)) holder.cancel();
    for (const [box, value] of values) {
      const keyframes = { [PROPERTY]: [`${value}`, `${value}`] };
      const holder = this.#holders.get(box);
      if (holder) (holder.effect as KeyframeEffect | undefined)?.setKeyframes(keyframes);
      else this.#holders.set(box, animate(box, keyframes, { fill: 'both' }));
    }
  }
}
