import assert from 'node:assert/strict';
import { test } from 'node:test';
import { landingPage, speedOf } from '../../../../src/features/drag/flick.js';
import { sceneOf } from '../../../../src/model/scene.js';
import { layoutOf } from '../../model/arbitraries.js';

test('a drag lands by its length and speed', () => {
  const layout = layoutOf({ count: 20 });
  const land = (distance, speed) =>
    landingPage(layout, { origin: sceneOf(layout, 5), distance, speed, scale: 400 });
  assert.deepEqual([land(39, 0), land(41, 0), land(-41, 0), land(700, 0)], [undefined, 6, 4, 7]);
  assert.deepEqual([land(20, 0.5), land(200, 1.5), land(200, 5), land(200, 500)], [6, 6, 7, 9]);
  assert.equal(land(300, -0.5), 5, 'a flick back is a change of mind');
});

test('a pointer that has come to rest has no speed', () => {
  const samples = [0, 10, 20].map((time) => ({ time, distance: time * 2 }));
  assert.deepEqual(
    [speedOf(samples), speedOf([...samples, { time: 200, distance: 40 }]), speedOf([])],
    [2, 0, 0],
  );
});
