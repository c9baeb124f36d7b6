import assert from 'node:assert/strict';
import { test } from 'node:test';
import { landingPage } from '../../../../src/features/drag/flick.js';
import { speedOf } from '../../../../src/model/speed.js';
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

test('a flick that catches a move counts from the page that was chosen, wherever the slides are', () => {
  const layout = layoutOf({ count: 20 });
  for (const seen of [2, 5, 7, 9]) {
    const land = (distance, speed, duration) =>
      landingPage(layout, {
        origin: sceneOf(layout, seen),
        distance,
        speed,
        scale: 400,
        duration,
        chosen: 7,
      });
    assert.deepEqual([land(120, 1, 80), land(-120, -1, 80), land(120, 0, 200)], [8, 6, 8]);
    assert.equal(land(120, 0, 900), seen + 1, 'a slow drag goes by what is seen');
  }
});

test('a pointer that has come to rest has no speed', () => {
  const samples = [0, 10, 20].map((time) => ({ time, distance: time * 2 }));
  assert.deepEqual(
    [speedOf(samples), speedOf([...samples, { time: 200, distance: 40 }]), speedOf([])],
    [2, 0, 0],
  );
});
