// For the `api.ts` of a feature: a class whose attributes, properties and methods the slider takes as its own.
import type { Slider } from './feature.js';

// A symbol, so that no name of a subclass's own can collide with it.
export const ENGINE = Symbol();

/** What the members of an `api.ts` may ask of their slider. */
export interface Control extends Slider {
  /** Leaves a call for the feature that answers it, which may yet have to come. */
  call(name: string, value: unknown): void;
  /** What the slides are made from has changed, but no attribute has: a move that is under way goes on as it is. */
  sourceChanged(): void;
}

/** Using this wakes the slider. */
export const sliderOf = (element: object): Control => (element as { [ENGINE]: Control })[ENGINE];
