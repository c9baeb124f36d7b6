import { cards } from './cards.js';
import { fade } from './fade.js';
import { parallax } from './parallax.js';
import { slide } from './slide.js';
import { zoom } from './zoom.js';

export const EFFECTS = { slide, fade, zoom, parallax, cards };

export type EffectName = keyof typeof EFFECTS;

export const EFFECT_NAMES = Object.keys(EFFECTS) as EffectName[];
