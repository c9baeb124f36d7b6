import { addFeature } from '../../core/registry.js';
import { Hash } from './hash.js';
import { Sync } from './sync.js';

for (const feature of [Sync, Hash]) addFeature(feature);
