import { installFeature } from '../../core/registry.js';
import { AutoColumns } from './auto-columns.js';

installFeature('auto-columns', [AutoColumns]);
