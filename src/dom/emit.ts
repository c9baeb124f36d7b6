import type { SliderEventMap } from '../model/events.js';

/** Gives false if a listener cancelled the event. */
export const emit = <Type extends keyof SliderEventMap>(
  target: EventTarget,
  type: Type,
  detail: SliderEventMap[Type]['detail'],
  init?: EventInit,
): boolean => target.dispatchEvent(new CustomEvent(type, { ...init, detail }));
