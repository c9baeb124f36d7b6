'use client';

import '../index.js';

// By name, since Next.js refuses `export *` in a client module.
export {
  ImageSlider,
  SliderButton,
  SliderLightbox,
  SliderPagination,
  SliderProgress,
  SliderSlide,
} from './react-components.js';
export { useSlider } from './react-hook.js';
export type { SliderHandle } from './slider-store.js';
