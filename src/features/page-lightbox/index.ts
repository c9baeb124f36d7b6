import { installFeature } from '../../core/registry.js';
import { offerElement } from '../../core/tags.js';
import { SliderLightbox } from './slider-lightbox.js';

offerElement('slider-lightbox', SliderLightbox);
installFeature('page-lightbox');
