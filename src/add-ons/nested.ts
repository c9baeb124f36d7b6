import { addOnArrived } from '../core/add-ons.js';
import '../features/index.js';
import '../features/nested/index.js';

addOnArrived('nested');
