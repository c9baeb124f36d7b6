import { type Effect, type EffectOptions, type PoseAt, SLIDE } from '../model/effect.js';
import { keywordReader, type Reader } from '../model/values.js';
import { awaitsAddOn } from './add-ons.js';
import { refreshSliders } from './registry.js';

const NAME = /^[a-z][\w-]*$/;
const MAX_NEIGHBOURS = 10;

/** With `addOn`, an effect is only a stand-in for the one that this add-on will bring. */
const effects = new Map<string, Effect & { addOn?: string }>([['slide', SLIDE]]);

/**
 * Adds a value for `effect`, on a slider or a slide. Sliders that already name it take it up.
 * Dragging, wrapping, right to left and vertical then work with no more code.
 */
export function defineEffect(name: string, pose: PoseAt, options?: EffectOptions): void {
  const keyword = typeof name === 'string' ? name.toLowerCase() : '';
  const neighbours = options?.neighbours ?? 0;
  const fault =
    !NAME.test(keyword) || keyword === 'slide'
      ? 'a name of letters, digits and hyphens, other than "slide"'
      : typeof pose !== 'function'
        ? 'a function from an offset to a pose'
        : !(Number.isInteger(neighbours) && neighbours >= 0 && neighbours <= MAX_NEIGHBOURS) &&
          `0 to ${MAX_NEIGHBOURS} neighbours`;
  if (fault) return console.warn(`defineEffect("${keyword}") takes ${fault}.`);
  effects.set(keyword, { ...options, pose });
  refreshSliders();
}

/** Defines effects that a page has not defined for itself. */
export function offerEffects(list: Record<string, Effect>): void {
  for (const [name, { pose, ...options }] of Object.entries(list)) {
    if (!effects.has(name) || effects.get(name)!.addOn) defineEffect(name, pose, options);
  }
}

/** Names the effects of an add-on. While it is on its way they slide, in the box that they will have. */
export function expectEffects(addOn: string, outlines: Record<string, EffectOptions>): void {
  for (const [name, options] of Object.entries(outlines)) {
    if (!effects.has(name)) effects.set(name, { ...SLIDE, ...options, addOn });
  }
}

/** The effect that a slider or a slide asks for, as far as it can be had now. */
export function effectOf(element: Element & { effect?: string }): Effect | undefined {
  const name = element.effect;
  const effect = effects.get(name!);
  return effect?.addOn && !awaitsAddOn(effect.addOn, element, `effect="${name}"`) ? undefined : effect;
}

/** Reads the name of an effect for a slider, or for a single slide, which can have no neighbours. */
export function effectName(forSlide: boolean): Reader<string> {
  const fits = (name: string): boolean => effects.has(name) && !(forSlide && effects.get(name)!.neighbours);
  const { read } = keywordReader('', (keyword) => (NAME.test(keyword) ? keyword : undefined));
  return {
    get accepts() {
      return [...effects.keys()].filter(fits).join(', ');
    },
    read: (text) => [read(text)].find((name) => fits(name!)),
    mayBeDefined: (text) => !effects.has(read(text) ?? 'slide'),
  };
}
