import './defaults.js';
import { defineElements } from './setup.js';

export type * from './types.js';
export { defineEffect } from './core/effects.js';
export { ImageSlider } from './elements/image-slider/image-slider.js';
export { SliderPagination } from './elements/slider-pagination/slider-pagination.js';
export { SliderButton } from './features/button/slider-button.js';
export { SliderLightbox } from './features/page-lightbox/slider-lightbox.js';
export { SliderProgress } from './features/progress/slider-progress.js';
export { SliderSlide } from './features/slide/slider-slide.js';

defineElements();
