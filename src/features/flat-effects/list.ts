import { cards } from './cards.js';
import { fade } from './fade.js';
import { parallax } from './parallax.js';
import { zoom } from './zoom.js';

export const EFFECTS = { fade, zoom, parallax, cards };
