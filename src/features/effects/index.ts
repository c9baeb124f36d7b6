import { installFeature } from '../../core/registry.js';
import { offerEffects } from '../../core/effects.js';
import { EFFECTS_3D } from './list.js';
import { Perspective } from './perspective.js';

offerEffects(EFFECTS_3D);
installFeature('effects', [Perspective]);
