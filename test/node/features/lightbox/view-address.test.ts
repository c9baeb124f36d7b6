import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { readView, viewFragment } from '../../../../src/features/lightbox/view-address.js';

const id = fc.string({ unit: 'grapheme' });
const throughBrowser = (fragment: string) => new URL(fragment, 'http://127.0.0.1/').hash;

test('a fragment leads back to its picture, whatever the ids hold', () => {
  fc.assert(
    fc.property(id, id, fc.nat(1e6), (pictureId, hostId, index) => {
      const fragment = throughBrowser(viewFragment(pictureId, hostId, index));
      assert.equal(readView(fragment, hostId), pictureId || index);
    }),
    { seed: 28 },
  );
});

test('other fragments name no picture by its number', () => {
  const read = ['#story', '#view=', '#view=story/0', '#view=other/2', '#view=100%'].map((each) =>
    readView(each, 'story'),
  );
  assert.deepEqual(read, [undefined, undefined, 'story/0', 'other/2', '100%']);
});
