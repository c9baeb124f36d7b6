import { addOnArrived } from '../core/add-ons.js';
import '../features/index.js';
import '../features/data/index.js';

addOnArrived('data');
