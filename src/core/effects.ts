import { type Effect, type EffectOptions, type PoseAt, SLIDE } from '../model/effect.js';
import { keywordReader, type Reader } from '../model/values.js';
import { mayStillCome, requestFeature } from './loader.js';
import type { Manifest } from './manifest.js';
import { refreshSliders } from './refresh.js';

const NAME = /^[a-z][\w-]*$/;
const MAX_NEIGHBOURS = 10;

/** With `feature`, an effect is only a stand-in for the one that this feature will bring. */
const effects = new Map<string, Effect & { feature?: string }>([['slide', SLIDE]]);

/** What `defineEffect` takes, if it was given something else. */
function faultOf(keyword: string, pose: unknown, neighbours: number): string | undefined {
  if (!NAME.test(keyword) || keyword === 'slide')
    return 'a name of letters, digits and hyphens, other than "slide"';
  if (typeof pose !== 'function') return 'a function from an offset to a pose';
  const isCount = Number.isInteger(neighbours) && neighbours >= 0 && neighbours <= MAX_NEIGHBOURS;
  return isCount ? undefined : `0 to ${MAX_NEIGHBOURS} neighbours`;
}

/**
 * Adds a value for `effect`, on a slider or a slide. Sliders that already name it take it up.
 * Dragging, wrapping, right to left and vertical then work with no more code.
 */
export function defineEffect(name: string, pose: PoseAt, options?: EffectOptions): void {
  const keyword = typeof name === 'string' ? name.toLowerCase() : '';
  const fault = faultOf(keyword, pose, options?.neighbours ?? 0);
  if (fault) return console.warn(`defineEffect("${keyword}") takes ${fault}.`);
  effects.set(keyword, { ...options, pose });
  refreshSliders();
}

/** Defines effects that a page has not defined for itself. */
export function offerEffects(list: Record<string, Effect>): void {
  for (const [name, { pose, ...options }] of Object.entries(list)) {
    if (!effects.has(name) || effects.get(name)!.feature) defineEffect(name, pose, options);
  }
}

/** Names the effects of a feature. While it is on its way they slide, in the box that they will have. */
export function expectEffects({ name: feature, effects: outlines = {} }: Manifest): void {
  for (const [name, options] of Object.entries(outlines)) {
    if (!effects.has(name)) effects.set(name, { ...SLIDE, ...options, feature });
  }
}

/** The effect that a slider or a slide asks for, as far as it can be had now. */
export function effectOf({ effect: name = '' }: { effect?: string }): Effect | undefined {
  const effect = effects.get(name);
  return effect?.feature && !mayStillCome(effect.feature) ? undefined : effect;
}

/** Asks for the feature that brings the effect of a slider or a slide. */
export function requestEffect(element: Element & { effect?: string }): void {
  const feature = effects.get(element.effect ?? '')?.feature;
  if (feature) requestFeature(feature, element, `effect="${element.effect}"`);
}

/** Reads the name of an effect for a slider, or for a single slide, which can have no neighbours. */
export function effectName(forSlide: boolean): Reader<string> {
  const fits = (name: string): boolean => effects.has(name) && !(forSlide && effects.get(name)!.neighbours);
  const { read } = keywordReader('', (keyword) => (NAME.test(keyword) ? keyword : undefined));
  return {
    get accepts() {
      return [...effects.keys()].filter(fits).join(', ');
    },
    read(text) {
      const name = read(text);
      return name && fits(name) ? name : undefined;
    },
    mayBeDefined: (text) => !effects.has(read(text) ?? 'slide'),
  };
}
