import { installFeature } from '../../core/registry.js';
import { Grid } from './grid.js';

installFeature('grid', [Grid]);
