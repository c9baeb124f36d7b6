import { coverflow } from './coverflow.js';
import { cube } from './cube.js';
import { flip } from './flip.js';

export const EFFECTS_3D = { coverflow, flip, cube };
