// The core, ready to be defined. An entry point adds features to it, or a way to fetch them.
import { declareFeatures } from './core/registry.js';
import { defineOffered } from './core/tags.js';
import { mixIn } from './dom/attributes.js';
import { canRunSlider } from './dom/support.js';
import { leaveAllAsScrollers } from './elements/image-slider/fallback.js';
import { ImageSlider } from './elements/image-slider/image-slider.js';
import { SliderPagination } from './elements/slider-pagination/slider-pagination.js';
import { ALL_FEATURES, APIS } from './features/list.js';

export { defineEffect } from './core/effects.js';
export { setFeatureSource } from './core/loader.js';

declareFeatures(ALL_FEATURES);
mixIn(ImageSlider, APIS);

export function defineElements(): void {
  // Not on a server, and not when another copy has come first.
  if (!globalThis.document || ['image-slider', 'slider-slide'].some((tag) => customElements.get(tag))) return;
  const isOldBrowser = !canRunSlider();
  // The slider comes after its children, so that it finds them ready.
  defineOffered(isOldBrowser);
  if (isOldBrowser) return leaveAllAsScrollers();
  customElements.define('slider-pagination', SliderPagination);
  customElements.define('image-slider', ImageSlider);
}
