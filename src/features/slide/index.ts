import { installFeature } from '../../core/registry.js';
import { offerElement } from '../../core/tags.js';
import { canRunSlides } from '../../dom/support.js';
import { SliderSlide } from './slider-slide.js';

offerElement('slider-slide', SliderSlide, canRunSlides());
installFeature('slide');
