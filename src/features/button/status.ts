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

type Value = number | string | undefined;

function statusOf(slider: ImageSlider, action: Action, value: Value): Status | undefined {
  const live = liveSliders.get(slider);
  if (!live) return undefined;
  const { view } = live.navigation;
  const { count, pageCount } = view.layout;
  const { playing } = slider;
  const [first = 0, last = first] = `${value ?? 0}`.split('-').map(Number);
  const lacksSlide = first >= count;
  const byAction: Record<Action, () => [label: string, disabled: boolean]> = {
    next: () => [slider.labelNext, isAtEnd(view, 1)],
    previous: () => [slider.labelPrevious, isAtEnd(view, -1)],
    toggle: () => [
      playing ? slider.labelPause : slider.labelPlay,
      pageCount < 2 && !live.strategy('player')?.hasMotion,
    ],
    'go-to': () => [labelFor(slider, slider.labelSlide, first, count), value === undefined || lacksSlide],
    'open-lightbox': () => [slider.labelExpand, lacksSlide],
  };
  const [label, disabled] = byAction[action]();
  const current = action === 'go-to' && value !== undefined && first <= view.index && view.index <= last;
  return { label, disabled, current, playing };
}

/** A button for several sliders shows one that it can act on, and of those, one that plays. */
export function statusOfAll(sliders: ImageSlider[], action: Action, value: Value): Status {
  const all = sliders.flatMap((slider) => statusOf(slider, action, value) ?? []);
  const able = all.filter(({ disabled }) => !disabled);
  const none = { label: action, disabled: true, current: false, playing: false };
  return able.find(({ playing }) => playing) ?? able[0] ?? all[0] ?? none;
}
