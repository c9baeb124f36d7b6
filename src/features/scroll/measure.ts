import type { Slider } from '../../core/feature.js';

/** CSS pixels per frame length. It is 0 where the slides have no size, as in a test DOM. */
export function scaleOf({ frames, arrangement, navigation }: Slider): number {
  const length = getComputedStyle(frames.track)[arrangement.axis.vertical ? 'height' : 'width'];
  return (parseFloat(length) || 0) / navigation.view.layout.view;
}
