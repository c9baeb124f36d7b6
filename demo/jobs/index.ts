import { cards } from './cards.js';
import { effects } from './effects.js';
import { grid } from './grid.js';
import { hero } from './hero.js';
import { million } from './million.js';
import { product } from './product.js';
import { ticker } from './ticker.js';
import type { Job } from './tree.js';

export const JOBS: readonly Job[] = [hero, product, cards, ticker, grid, million, effects];

/** Where the site serves the photos. The code to copy goes without it, so that it works with anyone's pictures. */
export const SITE_IMAGES = { 'image-base': '/media' };
