import { addOnArrived } from '../core/add-ons.js';
import '../features/index.js';
import '../features/sync/index.js';

addOnArrived('sync');
