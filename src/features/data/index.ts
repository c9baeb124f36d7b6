import { installFeature } from '../../core/registry.js';
import { CountedSlides } from './counted.js';
import { ItemSlides } from './items.js';

installFeature('data', [CountedSlides, ItemSlides]);
