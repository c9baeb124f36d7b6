import { addOnArrived } from '../core/add-ons.js';
import '../features/index.js';
import '../features/lightbox/index.js';

addOnArrived('lightbox');
