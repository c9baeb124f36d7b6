import { repeat } from 'lit/directives/repeat.js';
import type { Feature, Hooks, Slider } from './feature.js';
import { FEATURES } from './registry.js';
import type { Strategies } from './strategies.js';

type FeatureClass = typeof Feature;

/** The features of one slider, each made when it comes to apply and let go when that ends. */
export class FeatureSet {
  readonly #made = new Map<FeatureClass, Feature>();
  /** In the order of the list of all features. */
  #inOrder: Feature[] = [];
  #inForce: Strategies = {};
  readonly #started = new Set<Feature>();

  constructor(private readonly slider: Slider) {}

  review(): void {
    for (const Class of FEATURES) {
      const made = this.#made.get(Class);
      // Those that always apply have no say in the layout, so a slider that waits does without them.
      const applies = Class.applies ? Class.applies(this.slider, !!made) : made || this.slider.connected;
      if (applies && !made) this.#add(Class);
      else if (made && !applies) this.#remove(Class, made);
    }
  }

  tell<Name extends keyof Hooks>(hook: Name, ...details: Parameters<Required<Hooks>[Name]>): void {
    for (const feature of this.#inOrder) {
      (feature[hook] as ((...details: unknown[]) => void) | undefined)?.(...details);
    }
  }

  /** Starts the features that have not been started. */
  start(): void {
    for (const Class of FEATURES) {
      const feature = this.#made.get(Class) ?? (Class.applies ? undefined : this.#add(Class));
      if (feature) this.#start(feature);
    }
  }

  end(): void {
    this.#started.clear();
    for (const feature of this.#inOrder) feature.end();
  }

  strategy<Name extends keyof Strategies>(name: Name): Strategies[Name] {
    return this.#inForce[name];
  }

  get classNames(): string[] {
    return this.#inOrder.map((feature) => feature.className || '');
  }

  /** Keyed, so that a feature's controls stay as they are when others come and go. */
  render(side: 'renderBefore' | 'renderAfter'): unknown {
    const drawing = this.#inOrder.filter((feature) => feature[side]);
    return repeat(
      drawing,
      (feature) => feature,
      (feature) => feature[side]!(),
    );
  }

  #add(Class: FeatureClass): Feature {
    const feature = new Class(this.slider);
    this.#made.set(Class, feature);
    this.#noteChange(feature);
    if (this.slider.connected) this.#start(feature);
    return feature;
  }

  #start(feature: Feature): void {
    if (this.#started.has(feature)) return;
    this.#started.add(feature);
    feature.start?.();
  }

  #remove(Class: FeatureClass, feature: Feature): void {
    this.#made.delete(Class);
    this.#started.delete(feature);
    this.#noteChange(feature);
    feature.end();
  }

  #noteChange(feature: Feature): void {
    const classes = FEATURES.filter((Class) => this.#made.has(Class));
    this.#inOrder = classes.map((Class) => this.#made.get(Class)!);
    if (feature.strategies) {
      classes.sort((a, b) => a.priority - b.priority);
      this.#inForce = Object.assign({}, ...classes.map((Class) => this.#made.get(Class)!.strategies));
    }
    const { arrangement } = this.slider;
    if (feature.arranging) arrangement.invalidate();
    if (feature.strategies?.source) arrangement.children.invalidate();
  }
}
