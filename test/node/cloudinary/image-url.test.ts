import assert from 'node:assert/strict';
import { test } from 'node:test';
import { imageAttributes, imageUrl, type ImageUrlOptions } from '../../../src/cloudinary/index.js';
import { renditionSize } from '../../../src/cloudinary/ladder.js';
import { renditionUrl } from '../../../src/cloudinary/rendition.js';

const base = 'https://res.cloudinary.com/acme';
const UPLOAD = `${base}/image/upload`;
const path = (options: ImageUrlOptions) => imageUrl('a', { base, ...options }).slice(UPLOAD.length + 1, -2);
const widthsOf = (srcset: string) =>
  srcset.split(', ').map((candidate) => parseInt(candidate.split(' ')[1]!));

test('a size brings automatic format and quality; nothing else does', () => {
  assert.equal(imageUrl('a', { base }), `${UPLOAD}/a`);
  assert.equal(path({ transformation: 'e_sepia' }), 'e_sepia');
  assert.equal(path({ format: 'png' }), 'f_png');
  assert.equal(path({ width: 500.5, height: 300.2 }), 'c_fill,g_auto,h_300,w_501/f_auto/q_auto');
  assert.equal(path({ height: 90, format: 'webp', quality: 70 }), 'c_limit,h_90/f_webp/q_70');
  assert.equal(path({ width: 90, crop: 'scale' }), 'c_scale,w_90/f_auto/q_auto');
  assert.equal(path({ width: 90, crop: 'fill_pad' }), 'c_limit,w_90/f_auto/q_auto');
});

test('a delivery URL keeps its chain and query, with or without a base', () => {
  for (const options of [{}, { base }]) {
    assert.equal(
      imageUrl(`${UPLOAD}/w_9,c_crop%2Cx_1/v7/a.jpg?_a=B`, {
        ...options,
        transformation: 'if_w_gt_1/a_9',
        width: 50,
      }),
      `${UPLOAD}/w_9,c_crop%2Cx_1/if_w_gt_1/a_9/if_end/c_limit,w_50/f_auto/q_auto/v7/a.jpg?_a=B`,
    );
  }
});

test('signed and foreign addresses come back as they were', () => {
  for (const src of [`${UPLOAD}/s--abcdefgh--/a.jpg`, 'https://example.com/a.jpg', './a.jpg']) {
    assert.equal(imageUrl(src, { base, width: 50, transformation: 'e_sepia' }), src);
    assert.deepEqual(imageAttributes(src, { base, width: 50, aspectRatio: 2 }), {
      src,
      srcset: '',
      sizes: '',
      width: 50,
      height: 25,
    });
  }
});

test('bad input is refused by name', () => {
  const faults: [object, RegExp][] = [
    [{ base: undefined }, /needs a base/],
    [{ width: NaN }, /width "NaN"/],
    [{ height: -1 }, /height "-1"/],
    [{ crop: 'stretch' }, /crop "stretch".*fill/],
    [{ gravity: 'top' }, /gravity "top"/],
    [{ quality: 0 }, /quality "0"/],
    [{ format: 'jpg/../x' }, /format/],
    [{ transformation: 'e_sepia/../x' }, /"\.\." .* not a component/],
    [{ transformation: 7 }, /text, a list/],
    [{ transformation: [{ widht: 5 }] }, /Unknown transformation option "widht"/],
    [{ transformation: [{ width: NaN }] }, /Invalid width: .*NaN/],
    [{ transformation: [{ overlay: { text: 'a' } }] }, /fontFamily/],
    [{ transformation: [{ overlay: {} }] }, /A layer is/],
    [{ transformation: [{ variables: { my_size: 1 } }] }, /variable name "my_size"/],
  ];
  for (const [options, message] of faults) assert.throws(() => path(options), { name: 'TypeError', message });
  assert.throws(() => imageUrl('', { base }), /src/);
  assert.throws(() => imageUrl('a/../b', { base }), /public ID/);
  assert.throws(() => imageAttributes('a', { base, aspectRatio: 'wide' }), /aspectRatio "wide"/);
  assert.throws(() => imageAttributes('a', { base, height: 5 }), /needs a width/);
});

test("a hero's srcset holds the very addresses that the slider asks for", () => {
  for (const aspectRatio of [16 / 9, '16:9', '16 / 9']) {
    const { src, srcset, ...rest } = imageAttributes('sea/a.jpg', { base, aspectRatio });
    const slider = (width: number) =>
      renditionUrl('sea/a.jpg', { base, ...renditionSize(width, (width * 9) / 16) });
    const widths = [320, 420, 540, 720, 960, 1280, 1600, 1920, 2560, 3200, 3840];
    assert.equal(srcset, widths.map((width) => `${slider(width)} ${width}w`).join(', '));
    assert.equal(src, slider(1280));
    assert.deepEqual(rest, { sizes: '100vw', width: 1280, height: 720 });
  }
});

test('a width bounds the srcset at twice itself, and sets sizes', () => {
  const card = imageAttributes('a', { base, width: 400, height: 300 });
  assert.deepEqual(widthsOf(card.srcset), [320, 420, 540, 720, 960]);
  assert.match(card.src, /h_315,w_420/);
  assert.deepEqual([card.sizes, card.width, card.height], ['(max-width: 400px) 100vw, 400px', 400, 300]);
  const icon = imageAttributes('a', { base, height: 50, aspectRatio: 2, sizes: '6em' });
  assert.deepEqual([widthsOf(icon.srcset), icon.width, icon.sizes], [[160, 320], 100, '6em']);
});

test('with no shape nothing is cropped, and a tall shape stops short of the pixel limit', () => {
  const free = imageAttributes('a', { base });
  assert.equal(free.height, undefined);
  assert.doesNotMatch(free.srcset, /c_fill|h_/);
  assert.equal(widthsOf(imageAttributes('a', { base, aspectRatio: '1:3' }).srcset).at(-1), 2560);
});

test('a space in an address does not end its srcset candidate', () => {
  assert.match(imageAttributes(`${UPLOAD}/a b.jpg`, { width: 10 }).srcset, /^\S+\/a%20b\.jpg 32w$/);
});
