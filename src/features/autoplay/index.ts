import { addFeature } from '../../core/registry.js';
import { Autoplay } from './autoplay.js';
import { PointerHold, SightHolds } from './holds.js';

for (const feature of [PointerHold, Autoplay, SightHolds]) addFeature(feature);
