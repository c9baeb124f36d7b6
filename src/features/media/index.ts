import { installFeature } from '../../core/registry.js';
import { Media } from './media.js';

installFeature('media', [Media]);
