import { addOnArrived } from '../core/add-ons.js';
import '../features/index.js';
import '../features/scroll/index.js';

addOnArrived('scroll');
