import assert from 'node:assert/strict';
import { it } from 'node:test';
import * as fc from 'fast-check';
import { candidatesOf } from '../../../../src/model/srcset.js';
import { fit, magnify, UNZOOMED } from '../../../../src/features/lightbox/zoom.js';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const point = fc.record({ x: between(-900, 900), y: between(-900, 900) });
const view = fc.record({ width: between(200, 2000), height: between(200, 2000) });

it('no run of gestures brings an edge into the view, or the scale past its limits', () => {
  const gestures = fc.array(fc.tuple(between(0, 9), point, point));
  fc.assert(
    fc.property(view, between(0.1, 10), between(1, 8), gestures, (view, shape, maxScale, gestures) => {
      const room = { view, picture: fit(shape, view), maxScale };
      let zoom = UNZOOMED;
      for (const [factor, from, to] of gestures) {
        zoom = magnify(zoom, factor, from, to, room);
        assert.ok(zoom.scale >= 1 && zoom.scale <= maxScale);
        for (const [axis, side] of [
          ['x', 'width'],
          ['y', 'height'],
        ]) {
          const slack = Math.max(room.picture[side] * zoom.scale - view[side], 0);
          assert.ok(Math.abs(zoom[axis]) <= slack / 2 + 1e-6);
        }
      }
    }),
    { seed: 17 },
  );
});

it('reads a srcset as a browser does, with commas in addresses', () => {
  const read = (srcset) =>
    candidatesOf(srcset).map(({ src, size, isWidth }) => `${src} ${size}${isWidth ? 'w' : 'x'}`);
  assert.deepEqual(read('/w_8,h_4/a.jpg 800w,/w_4,h_2/a.jpg 400w'), [
    '/w_4,h_2/a.jpg 400w',
    '/w_8,h_4/a.jpg 800w',
  ]);
  assert.deepEqual(read('\n a.jpg,\n b.jpg  1.5x , '), ['a.jpg 1x', 'b.jpg 1.5x']);
  assert.deepEqual(read(''), []);
});
