import { installFeature } from '../../core/registry.js';
import { Tap } from './tap.js';

installFeature('tap', [Tap]);
