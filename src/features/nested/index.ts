import { installFeature } from '../../core/registry.js';
import { Nested } from './nested.js';

installFeature('nested', [Nested]);
