import * as fc from 'fast-check';
import { Layout } from '../../../src/model/layout.js';

export const RUNS = { seed: 11, numRuns: 1500 };

const PLAIN = {
  count: 5,
  columns: 1,
  step: 'page',
  wrap: false,
  rewind: false,
  centered: false,
  neighbours: 0,
};
export const layoutOf = (settings) => new Layout({ ...PLAIN, ...settings });

const options = {
  step: fc.constantFrom('page', 1, 2, 3, 9),
  wrap: fc.boolean(),
  rewind: fc.boolean(),
};

export const equalSettings = fc.record({
  ...options,
  count: fc.integer({ min: 1, max: 40 }),
  columns: fc.constantFrom(1, 2, 3, 4, 7, 1.2, 2.5, 3.9),
});

const measuredSettings = fc
  .record({
    ...options,
    columns: fc.array(
      fc.integer({ min: 5, max: 100 }).map((size) => size / 100),
      { minLength: 1, maxLength: 30 },
    ),
  })
  .map((settings) => ({ ...settings, count: settings.columns.length }));

export const anySettings = fc
  .tuple(
    fc.oneof(equalSettings, measuredSettings),
    fc.constantFrom({}, {}, { centered: true }, { neighbours: 2, columns: 1 }),
  )
  .map(([settings, extra]) => ({ ...settings, ...extra }));
