import type { Effect } from './effect.js';

export const slide: Effect = (offset) => ({ shift: offset });
