import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { range, windowAround } from '../../../src/model/numbers.js';
import { shareSeen } from '../../../src/model/scene.js';
import { viewOf } from '../../../src/model/view.js';
import { anySettings, equalSettings, layoutOf, RUNS } from './arbitraries.js';

const pagesOf = (layout) => range(0, layout.pageCount).map((page) => viewOf(layout, layout.placeOf(page)));

test('pages follow the documented table', () => {
  const shown = (settings) =>
    pagesOf(layoutOf({ columns: 3, ...settings }))
      .map(({ visible }) => visible.join(''))
      .join();
  assert.equal(shown({ count: 7 }), '012,345,456');
  assert.equal(shown({ count: 7, wrap: true }), '012,345,456');
  assert.equal(shown({ count: 5, step: 1 }), '012,123,234');
  assert.equal(shown({ count: 4, step: 1, wrap: true }), '012,123,230,301');
  assert.equal(shown({ count: 2, step: 1, wrap: true }), '01');
});

test('every slide is reachable, and each page leads to itself', () => {
  fc.assert(
    fc.property(anySettings, (settings) => {
      const pages = pagesOf(layoutOf(settings));
      assert.equal(new Set(pages.flatMap(({ visible }) => visible)).size, settings.count);
      assert.deepEqual(
        pages.map(({ page }) => page),
        range(0, pages.length),
      );
    }),
    RUNS,
  );
});

test('pages of equal columns are full', () => {
  fc.assert(
    fc.property(equalSettings, (settings) => {
      for (const { visible, scene } of pagesOf(layoutOf(settings))) {
        assert.equal(visible.length, Math.min(Math.floor(settings.columns), settings.count));
        assert.ok(scene.at(-1).offset + 1 >= Math.min(settings.columns, settings.count) - 1e-9);
      }
    }),
    RUNS,
  );
});

test('whatever the columns become, the current slide is wholly in view and no slide is there twice', () => {
  fc.assert(
    fc.property(anySettings, fc.nat(), (settings, number) => {
      const layout = layoutOf(settings);
      const { index, scene } = viewOf(layout, number % settings.count);
      assert.ok(
        scene.some((slide) => layout.indexAt(slide.place) === index && shareSeen(layout, slide) > 0.99),
      );
      assert.equal(new Set(scene.map(({ place }) => layout.indexAt(place))).size, scene.length);
    }),
    RUNS,
  );
});

test('a window of dots holds its middle and never outgrows its size', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 10_000 }), fc.nat(), (count, number) => {
      const window = windowAround(number % count, 11, count);
      assert.ok(window.includes(number % count) && window[0] >= 0 && window.at(-1) < count);
      assert.equal(window.length, Math.min(11, count));
    }),
    RUNS,
  );
});
