import { addOnArrived } from '../core/add-ons.js';
import '../features/index.js';
import '../features/effects-3d/index.js';

addOnArrived('effects');
