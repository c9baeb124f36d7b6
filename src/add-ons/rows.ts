import { addOnArrived } from '../core/add-ons.js';
import '../features/index.js';
import '../features/rows/index.js';

addOnArrived('rows');
