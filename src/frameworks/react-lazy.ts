'use client';

// The declarations need the types of the tags, and keep only a bare import.
import '../lazy/index.js';
import { notice } from '../lazy/imports.js';
import { onMount } from './mount.js';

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

// A parent's effect may call a method before the page's observer has had its turn.
onMount.add(notice);
