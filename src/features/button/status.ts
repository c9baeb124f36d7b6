import { liveSliders } from '../../core/registry.js';
import { labelFor } from '../../dom/wording.js';
import { isAtEnd } from '../../model/ends.js';
import type { ImageSlider } from '../../elements/image-slider/image-slider.js';

export const ACTIONS = ['next', 'previous', 'toggle', 'go-to', 'open-lightbox'] as const;
export type Action = (typeof ACTIONS)[number];

/** All that a button shows of its slider. */
export interface Status {
  /** The slider's words for the action. */
  label: string;
  disabled: boolean;
  current: boolean;
  playing: boolean;
}

export function statusOf(slider: ImageSlider | undefined, action: Action, value: number | undefined): Status {
  const view = slider && liveSliders.get(slider)?.navigation.view;
  if (!slider || !view) return { label: action, disabled: true, current: false, playing: false };
  const { count, pageCount } = view.layout;
  const { playing } = slider;
  const lacksSlide = (value ?? 0) >= count;
  const byAction: Record<Action, () => [label: string, disabled: boolean]> = {
    next: () => [slider.labelNext, isAtEnd(view, 1)],
    previous: () => [slider.labelPrevious, isAtEnd(view, -1)],
    toggle: () => [playing ? slider.labelPause : slider.labelPlay, pageCount < 2],
    'go-to': () => [
      labelFor(slider, slider.labelSlide, value ?? 0, count),
      value === undefined || lacksSlide,
    ],
    'open-lightbox': () => [slider.labelExpand, lacksSlide],
  };
  const [label, disabled] = byAction[action]();
  return { label, disabled, current: action === 'go-to' && value === view.index, playing };
}
