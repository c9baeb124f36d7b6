import { installFeature } from '../../core/registry.js';
import { offerEffects } from '../../core/effects.js';
import { EFFECTS } from './list.js';
import { paintedBlends } from './painted-blends.js';
import { Stack } from './stack.js';

offerEffects(EFFECTS);
installFeature('flat-effects', [Stack, ...paintedBlends()]);
