import { installFeature } from '../../core/registry.js';
import { AutoHeight } from './auto-height.js';

installFeature('auto-height', [AutoHeight]);
