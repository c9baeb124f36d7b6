import { installFeature } from '../../core/registry.js';
import { Autoplay } from './autoplay.js';
import { SightHolds } from './holds.js';
import { PointerHolds } from './pointer-holds.js';

installFeature('autoplay', [PointerHolds, Autoplay, SightHolds]);
