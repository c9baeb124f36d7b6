import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import sharp from 'sharp';
import {
  BLUE,
  CLEAR,
  GREEN,
  RED,
  WHITE,
  YELLOW,
  decode,
  paint,
  quadrants,
  solid,
  startOrigin,
  type Rgba,
} from './harness.js';

const CLAY: Rgba = [200, 60, 40, 255];
const photo = readFileSync(new URL('../../../photos/espresso.jpg', import.meta.url));
const frames = await Promise.all(
  [RED, GREEN, BLUE].map((color) =>
    paint(40, 20, (x) => (x < 20 ? color : WHITE))
      .png()
      .toBuffer(),
  ),
);
const animation = () => sharp(frames, { join: { animated: true } });
const timing = { delay: [50, 120, 300], loop: 3 };
const location = { IFD0: { Make: 'Pinhole' }, IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1' } };
const svg = (content: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10">${content}</svg>`;

const { picture, bytes, get, refuses, root } = await startOrigin({
  'photo.jpg': photo,
  'sideways.jpg': quadrants()
    .withMetadata({ orientation: 6 })
    .jpeg({ quality: 100, chromaSubsampling: '4:4:4' }),
  'located.jpg': quadrants().withExif(location).jpeg(),
  'print.jpg': solid(20, 20, CLAY).withIccProfile('cmyk').toColourspace('cmyk').jpeg({ quality: 100 }),
  'wide.png': solid(20, 20, CLAY).withIccProfile('p3').png(),
  'deep.png': solid(20, 20, CLAY).toColourspace('rgb16').withIccProfile('p3').png(),
  'gray.png': solid(20, 20, [90, 90, 90, 255]).toColourspace('b-w').png(),
  'cutout.png': paint(32, 32, (x) => (x < 16 ? RED : CLEAR)).png(),
  'modern.webp': quadrants().webp(),
  'newest.avif': quadrants().avif({ effort: 0 }),
  'scan.tiff': quadrants().tiff(),
  'blink.gif': animation().gif(timing),
  'wink.webp': animation().webp({ ...timing, lossless: true }),
  'LOUD.JPG': solid(8, 8, RED).jpeg(),
  [`Trips 2024/${'été'.normalize('NFD')}, v1.2.png`]: solid(8, 8, GREEN).png(),
  'twin.jpg': solid(8, 8, RED).jpeg(),
  'twin.png': solid(8, 8, BLUE).png(),
  'logo.svg': svg('<script>alert(1)</script><rect width="10" height="10" fill="red"/>'),
  'torn.jpg': photo.subarray(0, photo.length / 2),
  'prose.jpg': 'not a picture',
  'empty.png': '',
});
const typeOf = async (path: string, accept = '*/*') =>
  (await get(path, { accept })).headers.get('content-type');
const metadataOf = async (path: string, accept = '*/*') => sharp(await bytes(path, { accept })).metadata();

test('EXIF rotation comes before every step, unless a_ignore', async () => {
  (await picture('sideways.png')).cornersAre(BLUE, RED, YELLOW, GREEN);
  assert.equal((await picture('w_40/sideways.png')).size, '40x60');
  (await picture('c_crop,g_north,h_30/sideways.png')).cornersAre(BLUE, RED, BLUE, RED);
  (await picture('c_fill,g_south,w_40,h_10/sideways.png')).cornersAre(YELLOW, GREEN, YELLOW, GREEN);
  (await picture('c_fill,g_west,w_40,h_600/sideways.png')).cornersAre(BLUE, BLUE, YELLOW, YELLOW);
  (await picture('a_ignore/sideways.png')).cornersAre(RED, GREEN, BLUE, YELLOW);
});

test('metadata is stripped, even with no transformation', async () => {
  assert.ok((await sharp(`${root}/located.jpg`).metadata()).exif?.includes('Pinhole'));
  for (const path of ['located.jpg', 'w_50/located.webp', 'located.avif', 'located.png']) {
    assert.equal((await metadataOf(path)).exif, undefined, path);
  }
});

test('CMYK, wide-gamut, 16-bit and grey originals come out as sRGB', async () => {
  for (const chain of ['f_png', 'w_10/f_png', 'e_negate/e_negate/f_png']) {
    (await picture(`${chain}/wide`)).shows(5, 5, CLAY, 3);
    (await picture(`${chain}/deep`)).shows(5, 5, CLAY, 3);
    (await picture(`${chain}/print`)).shows(5, 5, CLAY, 16);
  }
  assert.equal((await metadataOf('print.jpg')).space, 'srgb');
  (await picture('c_pad,w_20,h_40,b_red/gray.png')).shows(1, 1, RED);
});

test('transparency survives wherever the format can hold it', async () => {
  for (const format of ['png', 'webp', 'avif', 'gif'])
    (await picture(`cutout.${format}`)).shows(28, 5, CLEAR);
  (await picture('cutout.jpg')).shows(28, 5, WHITE);
});

test('the format comes from f_, then the extension, then the original', async () => {
  for (const [extension, type] of Object.entries({
    jpg: 'jpeg',
    png: 'png',
    webp: 'webp',
    avif: 'avif',
    gif: 'gif',
  })) {
    for (const path of [`w_40/photo.${extension}`, `w_40/f_${extension}/photo.png`]) {
      assert.equal(await typeOf(path), `image/${type}`);
      assert.equal((await metadataOf(path)).format, type === 'avif' ? 'heif' : type);
    }
  }
  assert.equal(await typeOf('modern'), 'image/webp');
  assert.equal(await typeOf('newest'), 'image/avif');
  assert.equal(await typeOf('scan.tiff'), 'image/jpeg');
});

test('f_auto gives the best format that the client names', async () => {
  const chosen = (file: string, accept: string) => typeOf(`w_40/f_auto/${file}`, accept);
  assert.equal(await chosen('photo.jpg', 'image/avif,image/webp,*/*;q=0.8'), 'image/avif');
  assert.equal(await chosen('photo.jpg', 'image/avif;q=0, IMAGE/WEBP;q=0.5'), 'image/webp');
  assert.equal(await chosen('photo.jpg', 'image/*'), 'image/jpeg');
  assert.equal(await chosen('modern.webp', '*/*'), 'image/jpeg');
  assert.equal(await chosen('cutout.jpg', '*/*'), 'image/png');
  assert.equal(await chosen('blink.gif', 'image/avif,image/webp'), 'image/webp');
  assert.equal(await chosen('wink.webp', '*/*'), 'image/gif');
});

test('quality levels are in order, and Save-Data lowers plain q_auto', async () => {
  const size = async (quality: string, headers = {}) =>
    (await bytes(`w_300/q_${quality}/photo.jpg`, headers)).length;
  const sizes = await Promise.all(
    ['10', 'auto:low', 'auto:eco', 'auto', 'auto:best', '95'].map((level) => size(level)),
  );
  assert.ok(
    sizes.every((bytes, index) => index === 0 || bytes > sizes[index - 1]!),
    `${sizes}`,
  );
  assert.equal(await size('auto', { 'save-data': 'on' }), sizes[2]);
  assert.equal(await size('auto:best', { 'save-data': 'on' }), sizes[4]);
  const { chromaSubsampling, isProgressive } = await metadataOf('w_40/q_80:444,fl_progressive/photo.jpg');
  assert.deepEqual([chromaSubsampling, isProgressive], ['4:4:4', true]);
  assert.deepEqual((await picture('w_40/q_100/photo.webp')).data, (await picture('w_40/photo.png')).data);
});

test('every frame of an animation is transformed, and keeps its timing', async () => {
  for (const file of ['blink.gif', 'blink.webp', 'wink.gif']) {
    const result = await bytes(`c_fill,g_auto,w_20,h_20/a_90/l_twin.png,w_4,g_south_east/q_100/${file}`);
    const { pages, delay, loop } = await sharp(result).metadata();
    assert.deepEqual({ pages, delay, loop }, { pages: 3, ...timing });
    for (const [page, color] of [RED, GREEN, BLUE].entries())
      (await decode(result, page)).cornersAre(color, color, WHITE, BLUE);
  }
});

test('a still format, or pg_, takes one frame', async () => {
  (await picture('blink.png')).shows(2, 2, RED);
  (await picture('pg_3/blink.gif')).shows(2, 2, BLUE);
  await refuses('pg_4/blink.gif', 400, /outside the 3 pages/);
});

test('an animation with too many frames can only be had as a still', async () => {
  const short = await startOrigin({ 'blink.gif': animation().gif() }, { limits: { frames: 2 } });
  await short.refuses('blink.gif', 400, /3 frames, over the limit of 2/);
  (await short.picture('blink.png')).shows(2, 2, RED);
});

test('names are found as people write them', async () => {
  for (const path of ['LOUD.JPG', 'LOUD.jpg', 'LOUD', 'LOUD.JPG.png', 'v42/LOUD', 'twin', 'twin.jpg'])
    (await picture(path)).shows(4, 4, RED);
  (await picture('twin.png')).shows(4, 4, BLUE);
  for (const ending of ['.png', ''])
    (await picture(`v1/${encodeURI('Trips 2024/été')}%2C%20v1.2${ending}`)).shows(4, 4, GREEN);
});

test('an SVG is only ever served as pixels, sharp at any size', async () => {
  for (const path of ['logo.svg', 'logo', 'f_auto/logo.svg']) assert.equal(await typeOf(path), 'image/png');
  await refuses('f_svg/logo.svg', 400, /f_svg/);
  const large = await picture('w_400/logo.svg');
  large.shows(198, 100, RED);
  large.shows(202, 100, CLEAR);
});

test('a corrupt file gets a clear error, and the next request is served', async () => {
  await refuses('w_50/torn.jpg', 422, /torn\.jpg, which may be corrupt/);
  await refuses('prose.jpg', 422, /prose\.jpg, which may be corrupt or not an image/);
  await refuses('l_prose/photo.jpg', 422, /prose/);
  await refuses('empty.png', 422, /empty file/);
  assert.equal((await picture('w_50/photo.jpg')).width, 50);
});
