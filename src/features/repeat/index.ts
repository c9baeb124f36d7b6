import { installFeature } from '../../core/registry.js';
import { Repeat } from './repeat.js';

installFeature('repeat', [Repeat]);
