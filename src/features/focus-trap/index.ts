import { installFeature } from '../../core/registry.js';
import { FocusTrap } from './focus-trap.js';

installFeature('focus-trap', [FocusTrap]);
