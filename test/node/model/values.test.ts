import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { columns, layout, rows, rulesOf } from '../../../src/model/per-width.js';
import * as values from '../../../src/model/values.js';
import { RUNS } from './arbitraries.js';

const { address, flag, gravity, interval, oneOf, quality, reference, step, wholeNumber, words } = values;

test('columns are read in every form', () => {
  const read = (text) =>
    columns.read(text) &&
    rulesOf(columns.read(text))
      .map(({ from, own, value }) => `${own ? '@' : ''}${from}:${value}`)
      .join(' ');
  const forms = {
    '1 md:2 lg:3': '0:1 768:2 1024:3',
    ' “XL : 4;sm:2,1” ': '640:2.1 1280:4',
    '1, md:2': '0:1 768:2',
    '1,600:2,900px:3': '0:1 600:2 900:3',
    '1,5 @600:2,25': '0:1.5 @600:2.25',
    '1\u00a0md:2\n': '0:1 768:2',
  };
  for (const [text, rules] of Object.entries(forms)) assert.equal(read(text), rules, text);
  for (const text of [
    '0',
    '0.5',
    '101',
    '1 2',
    '1, 2',
    'md:',
    'xs:2',
    '1 md:auto',
    '-1',
    '1e3',
    '1 '.repeat(300),
  ])
    assert.equal(read(text), undefined, text);
});

test('rows and layout share that grammar, each with values of its own', () => {
  assert.deepEqual(['1 MD:2', '“2”', '1.5', '0', '10', 'auto', '1 2'].map(rows.read), [
    '1 md:2',
    '2',
    ...Array(5),
  ]);
  assert.deepEqual(['Slider, @600 : grid', 'list', 'grid slider', 'md:2'].map(layout.read), [
    'slider, @600 : grid',
    ...Array(3),
  ]);
});

test('intervals are read with units, and an ambiguous one is refused', () => {
  assert.deepEqual(
    ['5000', '5s', '5000 MS', '2,5s', '.5s', '‘800’'].map(interval.read),
    [5000, 5000, 5000, 2500, 500, 800],
  );
  for (const text of ['5', '499', '5,000', '5m', '1e4', '-900', '99999999999'])
    assert.equal(interval.read(text), undefined, text);
});

test('flags are off for false, 0, no and off', () => {
  assert.deepEqual(
    ['', 'WRAP', ' yes', 'false', '0', 'No', '“off”', 'maybe'].map((text) => flag.read(text, 'wrap')),
    [true, true, true, false, false, false, false, undefined],
  );
});

test('no reader throws, and none gives NaN', () => {
  const readers = [
    address,
    columns,
    flag,
    gravity,
    interval,
    oneOf(['a']),
    quality,
    reference,
    step,
    wholeNumber,
    words,
  ];
  const nearMisses = fc.string({
    unit: fc.constantFrom(...'0123456789.,;:@ -“”{}', 'md', 'px', 'ms', 's', 'auto', 'page'),
  });
  const long = fc.tuple(nearMisses, fc.constantFrom(30, 100_000)).map(([text, count]) => text.repeat(count));
  fc.assert(
    fc.property(
      fc.oneof(
        { arbitrary: nearMisses, weight: 30 },
        { arbitrary: fc.string({ unit: 'binary' }), weight: 10 },
        long,
      ),
      (text) => {
        for (const reader of readers) {
          const value = reader.read(text);
          assert.ok(typeof value !== 'number' || (Number.isInteger(value) && value >= 0));
        }
        for (const rule of rulesOf(columns.read(text) ?? ''))
          assert.ok((rule.value === 'auto' || rule.value >= 1) && rule.from >= 0);
      },
    ),
    RUNS,
  );
});
