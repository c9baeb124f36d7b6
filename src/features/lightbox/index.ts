import { addFeature } from '../../core/registry.js';
import { ExpandButtons } from './expand-buttons.js';
import { Lightbox } from './lightbox.js';
import { Zoomable } from './zoomable.js';

for (const feature of [Zoomable, ExpandButtons, Lightbox]) addFeature(feature);
