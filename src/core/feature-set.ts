import type { Feature, Hooks, Parts, Slider } from './feature.js';
import { FEATURES } from './registry.js';

/** The features of one slider, each made when it comes to apply and let go when that ends. */
export class FeatureSet {
  /** Each at its place in the list of all features. */
  readonly #made: (Feature | undefined)[] = [];

  constructor(private readonly slider: Slider) {}

  review(): void {
    FEATURES.forEach((Class, at) => {
      const { slider } = this;
      const made = this.#made[at];
      const applies = !Class.applies || Class.applies(slider, !!made);
      if (!applies === !made) return;
      this.#made[at] = made ? undefined : new Class(slider);
      if (Class.prototype.arranging) slider.arrangement.invalidate();
      if (Class.prototype.findSlides) slider.arrangement.children.invalidate();
      if (made) made.end();
      else if (slider.connected) this.#made[at]!.start?.();
    });
  }

  tell<Name extends keyof Hooks>(hook: Name, ...details: Parameters<Required<Hooks>[Name]>): void {
    for (const feature of this.#made) {
      (feature?.[hook] as ((...details: unknown[]) => void) | undefined)?.(...details);
    }
  }

  end(): void {
    for (const feature of this.#made) feature?.end();
  }

  provider<Name extends keyof Parts>(name: Name): Required<Pick<Parts, Name>> | undefined {
    return this.#made.findLast((feature) => feature?.[name]) as Required<Pick<Parts, Name>> | undefined;
  }

  get modes(): string[] {
    return this.#made.map((feature) => feature?.mode || '');
  }

  /** A feature that is not made keeps its place, so that the controls of the others stay as they are. */
  render(side: 'renderBefore' | 'renderAfter'): unknown[] {
    return FEATURES.flatMap((Class, at) => (Class.prototype[side] ? [this.#made[at]?.[side]!()] : []));
  }
}
