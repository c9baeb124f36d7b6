import assert from 'node:assert/strict';
import { it } from 'node:test';
import * as fc from 'fast-check';
import { Cells } from '../../../../src/features/data/cells.js';

const keys = fc.array(fc.nat(12), { maxLength: 20 });

it('cells follow their keys into any new list, and no two share a place', () => {
  fc.assert(
    fc.property(keys, keys, (before, after) => {
      const cells = new Cells((index) => ({ index, key: before[index] }));
      const made = before.map((_, index) => cells.at(index));
      cells.follow((index) => after[index], after.length, after.length - before.length);
      for (const key of new Set(before)) {
        const kept = made.filter((cell) => cell.key === key && cell.index >= 0);
        const times = (list) => list.filter((other) => other === key).length;
        assert.equal(kept.length, Math.min(times(before), times(after)));
        for (const cell of kept)
          assert.ok(after[cell.index] === key && cells.byIndex.get(cell.index) === cell);
      }
    }),
    { seed: 16 },
  );
});

it('an append or a prepend does not walk the list', () => {
  for (const shift of [0, 10]) {
    const cells = new Cells((index) => ({ index, key: index }));
    const cell = cells.at(500);
    let looks = 0;
    cells.follow((index) => (looks++, index - shift), 1_000_010, 10);
    assert.deepEqual([cell.index, looks <= 2], [500 + shift, true]);
  }
});

it('forgets the cells that were used longest ago, but none that is on the page', () => {
  const cells = new Cells((index) => ({ index, element: index ? undefined : ({} as HTMLElement) }));
  for (let index = 0; index < 10_000; index++) {
    cells.at(index);
    cells.prune(3);
  }
  assert.deepEqual([cells.byIndex.size, cells.byIndex.has(0), cells.byIndex.has(9999)], [203, true, true]);
});
