import type { Effect, EffectOptions } from '../../model/effect.js';
import { EFFECTS_3D } from './list.js';

/** Their names and boxes. The build puts the result in this file's place, so the poses stay in the add-on. */
export const OUTLINES: Record<string, EffectOptions> = Object.fromEntries(
  Object.entries<Effect>(EFFECTS_3D).map(([name, { neighbours }]) => [name, { neighbours }]),
);
