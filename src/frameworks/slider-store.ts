// What `useSlider` is in every framework: a view of the state that the element has last reported.
import type { StateDetail } from '../model/events.js';
import { LAST_STATE } from '../model/marks.js';
import { onMount } from './mount.js';
import type { ElementOf } from './props.js';

export type Slider = ElementOf<'image-slider'>;

const COMMANDS = ['next', 'previous', 'goTo', 'goToPage', 'play', 'pause'] as const;
type Commands = Readonly<Pick<Slider, (typeof COMMANDS)[number]>>;

/** A slider's state, and the functions that move it. Each function keeps its identity, and needs no `this`. */
export type SliderHandle = StateDetail & Commands;

/** The state on a server, and wherever there is no slider or it has not started. */
export const NO_STATE: StateDetail = {
  index: 0,
  page: 0,
  pageCount: 0,
  slideCount: 0,
  canPrevious: false,
  canNext: false,
  playing: false,
};

interface SliderStore {
  attach(slider: Slider | null): void;
  subscribe(listener: () => void): () => void;
  read(): StateDetail;
  commands: Commands;
}

export function createSliderStore(): SliderStore {
  let slider: (Slider & { [LAST_STATE]?: StateDetail }) | null = null;
  const listeners = new Set<() => void>();
  const notify = (): void => listeners.forEach((listener) => listener());
  const command =
    (name: keyof Commands) =>
    (...all: unknown[]): void =>
      slider?.[name](...(all as [number]));
  return {
    attach(next) {
      slider?.removeEventListener('slider-state', notify);
      slider = next;
      // React takes a ref away and gives it back in one go, at each render in which it is a new function.
      if (!next) return queueMicrotask(notify);
      // The lazy way gives the element methods that wait for its code.
      for (const tell of onMount) tell(next);
      next.addEventListener('slider-state', notify);
      notify();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    read: () => slider?.[LAST_STATE] ?? NO_STATE,
    commands: Object.fromEntries(COMMANDS.map((name) => [name, command(name)])) as unknown as Commands,
  };
}
