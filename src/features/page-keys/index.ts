import { installFeature } from '../../core/registry.js';
import { PageKeys } from './page-keys.js';

installFeature('page-keys', [PageKeys]);
