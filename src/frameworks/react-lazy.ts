'use client';

// The declarations need the types of the tags, and keep only a bare import.
import '../lazy/index.js';
import { notice } from '../lazy/imports.js';
import { onMount } from './react-component.js';

// By name, since Next.js refuses `export *` in a client module.
export {
  ImageSlider,
  SliderButton,
  SliderLightbox,
  SliderPagination,
  SliderProgress,
  SliderSlide,
} from './react-components.js';

// A parent's effect may call a method before the page's observer has had its turn.
onMount.add(notice);
