// Where slides rest when they are free to, in terms that still hold when the columns change.
import type { Host } from '../../core/feature.js';
import type { Layout } from '../../model/layout.js';
import type { viewOf } from '../../model/view.js';
import { positionFor, viewAt } from './positions.js';

export const isCentered = (host: Host, layout: Layout): boolean =>
  !host.ticker && (host.centered || layout.stacked);

/** The current slide leads the view, or lies in its middle, and then `drift` of its own length has gone by. */
export const restOnSlide =
  (host: Host, drift = 0): typeof viewOf =>
  (layout, index) => {
    const position = positionFor(layout, index, isCentered(host, layout)) + drift * layout.extentOf(index);
    return viewAt(layout, index, layout.startOf(index) - position);
  };

/** The view starts at `position`, with the slide at `place` current. */
export const restAt = (host: Host, layout: Layout, place: number, position: number): typeof viewOf =>
  restOnSlide(
    host,
    (position - positionFor(layout, place, isCentered(host, layout))) / layout.extentOf(place),
  );
