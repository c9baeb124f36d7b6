import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { pathsOf } from '../../../src/model/path.js';
import { resist } from '../../../src/model/pull.js';
import { planRoute } from '../../../src/model/route.js';
import { sceneOf, travel } from '../../../src/model/scene.js';
import { anySettings, layoutOf, RUNS } from './arbitraries.js';

const rounded = (offset) => Math.round(offset * 1000 + 0.123) + 0;
const picture = (layout, scene) => scene.map(({ place, offset }) => [layout.indexAt(place), rounded(offset)]);

function offsetAt(path, progress) {
  const next = path.findIndex((waypoint) => waypoint.progress >= progress);
  const [from, to] = [path[next - 1], path[next]];
  return (
    from.offset + ((to.offset - from.offset) * (progress - from.progress)) / (to.progress - from.progress)
  );
}

const moves = fc.array(
  fc.tuple(fc.integer({ min: -45, max: 45 }), fc.integer({ min: 1, max: 96 }), fc.boolean()),
  { minLength: 1, maxLength: 4 },
);

test('any move, however it was interrupted, starts from what is seen and ends on its page', () => {
  fc.assert(
    fc.property(anySettings, moves, (settings, steps) => {
      const layout = layoutOf(settings);
      let scene = sceneOf(layout, 0);
      for (const [page, share, mayPass] of steps) {
        const target = sceneOf(layout, layout.limit(page));
        const { strip, distance } = planRoute(layout, scene, target, () => mayPass);
        // A slide may fill what was blank beside a centred end, but none that is seen may be out of place.
        for (const [travelled, seen] of [
          [0, scene],
          [distance, target],
        ]) {
          const shown = picture(layout, travel(layout, strip, travelled)).join(' ');
          assert.ok(shown.includes(picture(layout, seen).join(' ')), shown);
        }
        assert.ok(strip.length <= scene.length + target.length + 24);
        scene = travel(layout, strip, (distance * share) / 97);
      }
    }),
    RUNS,
  );
});

test('keyframes put each slide where the route has it, and all others out of sight', () => {
  fc.assert(
    fc.property(anySettings, moves, (settings, [[page, share, mayPass]]) => {
      const layout = layoutOf(settings);
      const route = planRoute(
        layout,
        sceneOf(layout, 0),
        sceneOf(layout, layout.limit(page % 9)),
        () => mayPass,
      );
      fc.pre(Math.abs(route.distance) > 1e-3);
      const expected = new Map(picture(layout, travel(layout, route.strip, (route.distance * share) / 97)));
      for (const [index, path] of pathsOf(layout, route)) {
        const offset = offsetAt(path, share / 97);
        if (expected.has(index)) assert.equal(rounded(offset), expected.get(index));
        else
          assert.ok(
            offset < 1e-4 - layout.sizeOf(index) || offset > layout.view - 1e-4,
            `slide ${index} at ${offset}`,
          );
      }
    }),
    RUNS,
  );
});

test('resistance past an end is gradual, and leaves a slide in view', () => {
  fc.assert(
    fc.property(anySettings, fc.integer({ min: -500, max: 500 }), (settings, tenths) => {
      const layout = layoutOf({ ...settings, wrap: false });
      const position = resist(layout, tenths / 10);
      assert.ok(resist(layout, tenths / 10 + 0.1) > position);
      assert.ok(travel(layout, sceneOf(layout, 0), position - layout.positionOf(0)).length);
    }),
    RUNS,
  );
});
