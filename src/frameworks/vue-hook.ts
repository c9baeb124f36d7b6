import { onScopeDispose, shallowReactive, type ShallowRef, shallowRef, watch } from 'vue';
import { createSliderStore, NO_STATE, type Slider, type SliderHandle } from './slider-store.js';

/** Gives a template ref for a slider, and a reactive object with that slider's state and methods. */
export function useSlider(): [ref: ShallowRef<Slider | null>, slider: SliderHandle] {
  const { attach, subscribe, read, commands } = createSliderStore();
  const element = shallowRef<Slider | null>(null);
  const slider = shallowReactive({ ...NO_STATE, ...commands });
  subscribe(() => Object.assign(slider, read()));
  // At once, so that `onMounted` can call a method.
  watch(element, attach, { flush: 'sync' });
  onScopeDispose(() => attach(null));
  return [element, slider];
}
