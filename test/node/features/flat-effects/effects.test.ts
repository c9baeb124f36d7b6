import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EFFECTS } from '../../../../src/features/flat-effects/list.js';
import { SLIDE } from '../../../../src/model/effect.js';

const numbersOf = (pose) =>
  JSON.stringify(pose)
    .match(/-?\d[\d.]*(e-\d+)?/g)
    .map(Number);

for (const [name, { pose, neighbours = 0 }] of Object.entries({ slide: SLIDE, ...EFFECTS })) {
  const edge = neighbours ? neighbours + 0.5 : 1;

  test(`${name} is straight between half slides, so a few keyframes describe it`, () => {
    for (let offset = -edge; offset < edge; offset += 0.5) {
      const [from, middle, to] = [0, 0.25, 0.5].map((step) => numbersOf(pose(offset + step)));
      from.forEach((_, at) => assert.ok(Math.abs(from[at] + to[at] - 2 * middle[at]) < 1e-9, `at ${offset}`));
    }
  });

  // The core fades the outermost neighbours.
  if (neighbours) continue;
  test(`${name} shows nothing at the edges`, () => {
    for (const { opacity, transform } of [pose(-1), pose(1)]) {
      assert.ok(opacity === 0 || /^translateX\(-?100%\)$/.test(transform));
    }
  });
}
