import * as React from 'react';
import { createSliderStore, NO_STATE, type Slider, type SliderHandle } from './slider-store.js';

/** Gives a `ref` for a slider, and that slider's state and methods. The component renders again when a value changes. */
export function useSlider(): [ref: (slider: Slider | null) => void, slider: SliderHandle] {
  const [{ attach, subscribe, read, commands }] = React.useState(createSliderStore);
  const state = React.useSyncExternalStore(subscribe, read, () => NO_STATE);
  return [attach, React.useMemo(() => ({ ...state, ...commands }), [state, commands])];
}
