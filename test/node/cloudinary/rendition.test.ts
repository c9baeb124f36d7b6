import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { CROP_MODES } from '../../../src/cloudinary/crop-modes.js';
import { checkTransformation, parseImageUrl } from '../../../src/cloudinary/index.js';
import { MAX_PIXELS, WIDTHS, renditionSize } from '../../../src/cloudinary/ladder.js';
import { renditionUrl, type RenditionOptions } from '../../../src/cloudinary/rendition.js';

const base = '/media';
const OURS = 'c_fill,g_auto,h_405,w_720/f_auto/q_auto';
const url = (src: string, options: Partial<RenditionOptions> = {}) =>
  renditionUrl(src, { base, width: 720, height: 405, ...options });
const chain = (options: Partial<RenditionOptions>) => parseImageUrl(url('a', options)!)!.transformations;

test('a size is the next rung, at the nearest listed shape', () => {
  assert.deepEqual(renditionSize(700, 400), { width: 720, height: 405 });
  assert.deepEqual(renditionSize(160, 107), { width: 160, height: 107 });
  assert.deepEqual(renditionSize(32), { width: 32 });
  assert.deepEqual(renditionSize(9000, 0), { width: 3840 });
});

test('a rung covers the box and is at most 1.35 times as wide', () => {
  for (let shown = 320; shown <= 3840; shown++) {
    const { width } = renditionSize(shown);
    assert.ok(width >= shown && width <= shown * 1.35, `${shown} gave ${width}`);
  }
});

test('no box gives a size off the ladder, in fractions, or too large to be made', () => {
  const side = fc.double({ min: 0.5, max: 20_000, noNaN: true });
  const property = fc.property(side, side, (across, down) => {
    const { width, height } = renditionSize(across, down);
    assert.ok(WIDTHS.includes(width) && Number.isInteger(height) && width * height! <= MAX_PIXELS);
  });
  fc.assert(property, { seed: 2 });
  assert.equal(renditionSize(3840, 7680).width, 3200);
});

test('a public ID becomes an address, with v1 before any folder', () => {
  assert.equal(url('boat.jpg'), `/media/image/upload/${OURS}/boat.jpg`);
  assert.equal(
    url('my_sea/été 1,2.jpg', { base: '/media/' }),
    `/media/image/upload/${OURS}/v1/my_sea/%C3%A9t%C3%A9%201%2C2.jpg`,
  );
  assert.equal(url('v9/a%20b'), `/media/image/upload/${OURS}/v9/a%20b`);
});

test("sizing follows the address's chain and the transformation", () => {
  assert.equal(
    url('/media/image/upload/x_1,w_9,c_crop/v5/a.jpg?_a=B', { transformation: '/e_sepia/ r_max /' }),
    `/media/image/upload/x_1,w_9,c_crop/e_sepia/r_max/${OURS}/v5/a.jpg?_a=B`,
  );
});

test('an open condition is closed before the sizing, and a closed or inline one is left', () => {
  assert.equal(chain({ transformation: 'if_w_gt_9/e_sepia' })[2], 'if_end');
  assert.ok(!chain({ transformation: 'if_w_gt_9,e_sepia' }).includes('if_end'));
  assert.equal(chain({ transformation: 'if_w_gt_9/e_sepia/if_end' }).filter((c) => c === 'if_end').length, 1);
});

test('other addresses, and those that must not change, give undefined', () => {
  for (const src of [
    '',
    '/a.jpg',
    './a.jpg',
    '../a.jpg',
    'a/../../b.jpg',
    'a/%2E%2e/b.jpg',
    '//example.com/a.jpg',
    'https://example.com/a.jpg',
    'data:image/gif;base64,AA',
    '/mediator/a.jpg',
    '/media/image/upload/s--abcdefgh--/a.jpg',
    '/media/image/authenticated/a.jpg',
  ]) {
    assert.equal(url(src), undefined, src);
  }
});

test('a gravity is kept only where its crop mode takes it', () => {
  const sizing = (crop: string, gravity: string) => chain({ crop, gravity })[0]!.replace(',h_405,w_720', '');
  assert.equal(sizing('fit', 'auto'), 'c_fit');
  assert.equal(sizing('pad', 'face'), 'c_pad');
  assert.equal(sizing('pad', 'north'), 'c_pad,g_north');
  assert.equal(sizing('fill_pad', 'north'), 'c_fill_pad,g_auto');
  assert.equal(sizing('thumb', 'faces:center'), 'c_thumb,g_faces:center');
  assert.equal(sizing('stretch', 'middle'), 'c_fill,g_auto');
  assert.deepEqual(chain({ height: undefined, width: 31.6, quality: '70' }), [
    'c_limit,w_32',
    'f_auto',
    'q_70',
  ]);
});

test('no crop, gravity and quality make a chain that would be refused', () => {
  const either = (...known: string[]) => fc.oneof(fc.constantFrom(...known), fc.string());
  const options = fc.record({
    crop: either(...CROP_MODES),
    gravity: either('auto', 'auto:subject', 'face', 'south_west', 'liquid', 'custom'),
    quality: either('auto:eco', '0', '100', '101', '60:444'),
    height: fc.constantFrom(undefined, 300.5),
  });
  const property = fc.property(options, (given) =>
    assert.deepEqual(checkTransformation(chain(given).join('/')), []),
  );
  fc.assert(property, { seed: 3, numRuns: 2000 });
});

test('no text changes the structure of the address', () => {
  const marks = fc.constantFrom(
    '?',
    '#',
    '..',
    '/',
    '\\',
    ' ',
    '"',
    "'",
    '%',
    '%2e',
    '\n',
    '\ud800',
    'e_',
    'v1',
    'é',
    '<',
  );
  const text = fc.string({ unit: marks });
  const property = fc.property(text, text, (id, transformation) => {
    const address = url(`a${id}z`, { transformation: `l_text:A_9:${transformation}` });
    if (address === undefined) return assert.match(id.replaceAll('\ud800', ''), /\/(\.|%2e){1,2}\//);
    assert.equal(new URL(address, 'http://localhost').pathname, address);
    assert.doesNotMatch(address, /['"\s<]/);
    assert.equal(parseImageUrl(address)!.transformations.slice(-3).join('/'), OURS);
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});
