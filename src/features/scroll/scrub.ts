// Moves the slides by a share of the whole way, as a scrollbar's thumb does.
import type { Slider } from '../../core/feature.js';
import { clamp } from '../../model/numbers.js';
import { lastPosition, nearestPlace } from './positions.js';
import { isCentered, restAt, restOnSlide } from './resting.js';

export function scrubTo({ host, navigation, track }: Slider, share: number): void {
  const { layout } = navigation.view;
  const position = layout.positionOf(0) + share * (lastPosition(layout) - layout.positionOf(0));
  const place = clamp(nearestPlace(layout, position, isCentered(host, layout)), 0, layout.count - 1);
  if (!navigation.moveTo(place, 'pagination', { rest: restAt(host, layout, place, position) })) return;
  const { scene } = navigation.view;
  track.run({ scene, cancel() {} }, scene);
}

export function letGo({ host, navigation, track }: Slider): void {
  const { layout, page, index, between = 0 } = navigation.view;
  const isNextNearer = between > (layout.positionOf(page + 1) - layout.positionOf(page)) / 2;
  if (host.snap === 'page' && !host.ticker)
    navigation.moveTo(layout.placeOf(layout.limit(page + Number(isNextNearer))), 'pagination', {
      cancelable: false,
    });
  else if (host.snap === 'slide' && between)
    navigation.moveTo(index, 'pagination', { rest: restOnSlide(host) });
  track.release(0);
}
