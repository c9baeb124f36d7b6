// The declarations need the types of the tags, and keep only a bare import.
import '../lazy/index.js';
import { notice } from '../lazy/imports.js';
import { onMount } from './mount.js';
import './vue-tags.js';

export type { SliderHandle } from './slider-store.js';
export { useSlider } from './vue-hook.js';

// `onMounted` may call a method before the page's observer has had its turn.
onMount.add(notice);
