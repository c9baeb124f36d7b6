import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { nearestPlace, sceneAt, viewAt, withinTrack } from '../../../../src/features/scroll/positions.js';
import { tickerLayout } from '../../../../src/features/scroll/ticker-layout.js';
import { range } from '../../../../src/model/numbers.js';
import { positionOf } from '../../../../src/model/scene.js';
import { anySettings, layoutOf, RUNS } from '../../model/arbitraries.js';

const anywhere = fc.integer({ min: -9000, max: 9000 }).map((hundredths) => hundredths / 100 + 0.001);

test('a slider rests where it is told, with the nearest slide current', () => {
  fc.assert(
    fc.property(anySettings, anywhere, (settings, wanted) => {
      const layout = layoutOf({ ...settings, centered: false, neighbours: 0 });
      const position = withinTrack(layout, wanted);
      const place = nearestPlace(layout, position, false);
      const miss = (each) => Math.abs(layout.startOf(each) - position);
      for (const other of range(place - 3, place + 4).filter((each) => layout.has(each)))
        assert.ok(miss(place) <= miss(other) + 1e-4);
      const index = layout.indexAt(place);
      const { scene, page, between } = viewAt(layout, index, layout.startOf(place) - position);
      assert.ok(Math.abs(positionOf(layout, scene) + layout.startOf(place - index) - position) < 1e-4);
      assert.ok(Math.abs(layout.positionOf(page) + between - positionOf(layout, scene)) < 1e-4);
    }),
    RUNS,
  );
});

test('a ticker of two slides or more loops, and never needs a slide twice', () => {
  fc.assert(
    fc.property(anySettings, anywhere, fc.constantFrom(0, 0.3), (settings, position, overhang) => {
      fc.pre(settings.count > 1);
      const given = { ...settings, neighbours: 0, overhang };
      const layout = layoutOf({ ...given, ...tickerLayout(given) });
      const indices = sceneAt(layout, position).map(({ place }) => layout.indexAt(place));
      assert.deepEqual([layout.loops, new Set(indices).size], [true, indices.length]);
    }),
    RUNS,
  );
});
