import { installFeature } from '../../core/registry.js';
import { Embeds } from './embeds.js';

installFeature('embeds', [Embeds]);
