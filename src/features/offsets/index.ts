import { installFeature } from '../../core/registry.js';
import { Offsets } from './offsets.js';

installFeature('offsets', [Offsets]);
