import { installFeature } from '../../core/registry.js';
import { STRIPS } from '../../elements/slider-pagination/strip.js';
import { PillStrip } from './pill-strip.js';

STRIPS.pills = PillStrip;
installFeature('pills');
