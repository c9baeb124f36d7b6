import { installFeature } from '../../core/registry.js';
import { Rows } from './rows.js';

installFeature('rows', [Rows]);
