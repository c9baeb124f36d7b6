import '../index.js';
import './vue-tags.js';

export type { SliderHandle } from './slider-store.js';
export { useSlider } from './vue-hook.js';
