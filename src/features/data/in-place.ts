import type { Slider } from '../../core/feature.js';
import type { Layout } from '../../model/layout.js';
import { EPSILON } from '../../model/numbers.js';
import { resist } from '../../model/pull.js';
import { positionOf, travel } from '../../model/scene.js';
import { type View, viewOf } from '../../model/view.js';

/** How far the view starts before the current slide. */
const offsetIn = ({ layout, index, scene }: View): number =>
  layout.startOf(index) - positionOf(layout, scene);

/**
 * Pages count from the first slide, so the current one would jump when others come and go. This keeps it where it is,
 * unless that would leave an empty space at an end. With `rows`, it may get another place on its page.
 */
export function keepInPlace({ navigation }: Slider, before: View, now: View): void {
  const offset = offsetIn(before);
  // One that rests between pages has kept its place already.
  if (now.between !== undefined || Math.abs(offset - offsetIn(now)) < EPSILON) return;
  const rest = (layout: Layout, index: number): View => {
    const view = viewOf(layout, index);
    const between = offsetIn(view) - offset;
    const position = layout.startOf(index) - offset;
    const isPossible = layout.view === before.layout.view && resist(layout, position) === position;
    return isPossible ? { ...viewOf(layout, index, travel(layout, view.scene, between)), between } : view;
  };
  navigation.moveTo(now.index, 'slides', { rest });
  // Nothing has moved on screen, so a drag or a glide goes on.
  navigation.takeMove();
}
