import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { offsetsFromRest } from '../../../../src/features/offsets/from-rest.js';
import { Layout } from '../../../../src/model/layout.js';
import { sceneOf } from '../../../../src/model/scene.js';

const layouts = fc
  .record({
    sizes: fc.array(
      fc.integer({ min: 10, max: 100 }).map((size) => size / 100),
      { minLength: 1, maxLength: 12 },
    ),
    equal: fc.constantFrom(0, 1, 1.3, 3),
    step: fc.constantFrom('page' as const, 1),
    wrap: fc.boolean(),
    centered: fc.boolean(),
  })
  .map(
    ({ sizes, equal, ...rest }) =>
      new Layout({ count: sizes.length, columns: equal || sizes, rewind: false, neighbours: 0, ...rest }),
  );

test('at rest, the offset of a slide is its distance from the current one', () => {
  fc.assert(
    fc.property(layouts, fc.nat(), (layout, any) => {
      const page = any % layout.pageCount;
      const scene = sceneOf(layout, page);
      for (const [at, offset] of offsetsFromRest(layout, scene).entries())
        assert.ok(Math.abs(offset - (scene[at].place - layout.placeOf(page))) < 1e-4, `${offset}`);
    }),
    { seed: 1, numRuns: 500 },
  );
});
