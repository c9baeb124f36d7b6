import { addFeature } from '../../core/registry.js';
import { CountedSlides } from './counted.js';
import { ItemSlides } from './items.js';

addFeature(CountedSlides);
addFeature(ItemSlides);
