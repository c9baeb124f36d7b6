import { installFeature } from '../../core/registry.js';
import { Hash } from './hash.js';
import { Sync } from './sync.js';

installFeature('sync', [Sync, Hash]);
