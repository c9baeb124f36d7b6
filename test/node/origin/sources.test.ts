// The origin against Cloudinary's documentation and SDK, sharp, and the HTTP RFCs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { v2 as sdk } from 'cloudinary';
import sharp from 'sharp';
import { checkTransformation, imageUrl } from '../../../src/cloudinary/index.js';
import { signImageUrl } from '../../../origin/src/index.js';
import { Queue } from '../../../origin/src/queue.js';
import { SharedWork } from '../../../origin/src/shared-work.js';
import { BLACK, quadrants, RED, solid, startOrigin, WHITE } from './harness.js';

const jpeg = await quadrants(400, 300).jpeg().toBuffer();
const tables = jpeg.indexOf('ffdb', 0, 'hex');
const NAMES = [
  'my%20pic.jpg',
  '50%25.jpg',
  '50%face.jpg',
  'dl.jfif',
  'scan10:30.jpg',
  'café.jpg',
  "it's (1).jpg",
  'images/a.jpg',
  'files/a.jpg',
];
const svg =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9"><path d="M0 0h16v9H0z" fill="#fff"/><path d="M0 0h8v9H0z"/></svg>';
const frames = sharp(
  Buffer.from(Array.from({ length: 40 * 48 * 27 * 3 }, (_, at) => Math.floor(at / (48 * 27 * 3)) * 6)),
  {
    raw: { width: 48, height: 27 * 40, channels: 3, pageHeight: 27 },
  },
);
const { get, picture, refuses } = await startOrigin({
  ...Object.fromEntries(NAMES.map((name) => [name, jpeg])),
  'a.jpg': jpeg,
  'v2/a.jpg': solid(9, 9, RED).jpeg(),
  'unended.jpg': jpeg.subarray(0, -2),
  'cut.jpg': jpeg.subarray(0, jpeg.length * 0.7),
  // Stray bytes in the header, which sharp warns of, and a trailer, as of a phone's moving photo, that looks like a scan.
  'trailer.jpg': Buffer.concat([
    jpeg.subarray(0, tables),
    Buffer.from([1, 2, 3]),
    jpeg.subarray(tables),
    Buffer.from('00ffda0011', 'hex'),
  ]),
  // An end marker in a comment, as in a thumbnail, is not the picture's own.
  'unended-thumbnail.jpg': Buffer.concat([
    jpeg.subarray(0, 2),
    Buffer.from('fffe0006ffdaffd9', 'hex'),
    jpeg.subarray(2, -2),
  ]),
  'logo.svg': svg,
  'film.gif': frames.gif(),
  'grey.png': solid(8, 8, [128, 128, 128, 255]).png(),
  'red.png': solid(8, 8, RED).png(),
  'huge.jpg': sharp({ create: { width: 8192, height: 6144, channels: 3, background: '#888' } }).jpeg(),
});

for (const [path, size] of Object.entries({
  'c_crop,w_200/a.jpg': '200x150',
  'c_crop,w_0.5/a.jpg': '200x150',
  'c_crop,h_100/a.jpg': '133x100',
  'unended.jpg': '400x300',
  'unended-thumbnail.jpg': '400x300',
  'trailer.jpg': '400x300',
  '/images/a.jpg': '400x300',
  '/files/a.jpg': '400x300',
  'v1/v2/a.jpg': '9x9',
  'c_limit,w_960/logo.svg': '960x540',
  'c_fill,g_auto,h_1080,w_1920/film.gif': '48x27',
  'e_sepia/c_fill,h_540,w_960/huge.jpg': '960x540',
})) {
  test(`${path} gives ${size}`, async () => assert.equal((await picture(path)).size, size));
}

test('within limits of its own, a drawing stops at the largest result, and an animation that fits is enlarged', async () => {
  const limited = await startOrigin(
    { 'logo.svg': svg, 'film.gif': frames.gif() },
    { limits: { outputPixels: 400 * 225, intermediatePixels: 320 * 180 * 40 } },
  );
  for (const [path, size] of [
    ['c_limit,w_400/logo.svg', '400x225'],
    ['c_limit,w_3840/logo.svg', '396x223'],
    ['c_lfill,w_900,h_900/logo.svg', '297x297'],
    ['c_fill,w_320,h_180/film.gif', '320x180'],
    ['c_fill,w_336,h_189/film.gif', '48x27'],
  ])
    assert.equal((await limited.picture(path)).size, size, path);
});

test('a JPEG that lacks pixels is still refused', () => refuses('cut.jpg', 422, /cut\.jpg/));

test('imageUrl reaches files of awkward names', async () => {
  for (const name of NAMES)
    assert.equal((await picture(imageUrl(name, { base: '', width: 40 }))).size, '40x30', name);
  assert.equal(imageUrl('image/upload/v123/a.jpg', { base: '' }), '/image/upload/v123/a.jpg');
});

test('a level past its range is held to it', async () => {
  assert.deepEqual(
    (await picture('e_brightness:200/grey.png')).data,
    (await picture('e_brightness:100/grey.png')).data,
  );
});

test('z_ does nothing to a crop that has a size', async () => {
  const crop = 'c_crop,g_north_west,w_300,h_100';
  assert.deepEqual((await picture(`${crop},z_2/a.jpg`)).data, (await picture(`${crop}/a.jpg`)).data);
});

test('an SVG stays sharp through effects', async () => {
  const { shows } = await picture('e_grayscale/e_contrast:0/c_fill,h_540,w_960/f_png/logo.svg');
  shows(478, 200, BLACK);
  shows(481, 200, WHITE);
});

test('an underlay blends', async () => {
  (await picture('u_red,e_multiply/grey.png')).shows(4, 4, [128, 0, 0, 255]);
  (await picture('u_red/e_screen,fl_layer_apply/grey.png')).shows(4, 4, [255, 128, 128, 255]);
});

test('the check and the origin agree on colours', async () => {
  for (const name of [
    'gray50',
    'grey100',
    'gray101',
    'navyblue',
    'red3',
    'red7',
    'red13',
    'opaque',
    'none2',
    'nocolour',
  ]) {
    const chain = `b_${name},c_pad,h_16,w_8`;
    assert.equal((await get(`${chain}/red.png`)).ok, !checkTransformation(chain).length, name);
  }
  (await picture('b_gray50,c_pad,h_16,w_8/red.png')).shows(0, 0, [127, 127, 127, 255]);
  assert.deepEqual(checkTransformation('e_light'), []);
});

test('built-in values may be spelt as the SDK spells them', () => {
  const transformation = [{ if: 'face_count > 1', width: 'initial_width / 2' }];
  assert.match(imageUrl('a.jpg', { base: '', transformation }), /if_fc_gt_1.*w_iw_div_2/);
});

test('a download keeps its name', async () => {
  const { headers } = await get('fl_attachment/caf%C3%A9.jpg');
  assert.equal(
    headers.get('content-disposition'),
    `attachment; filename="caf_.jpg"; filename*=UTF-8''caf%C3%A9.jpg`,
  );
  assert.equal(
    (await get("fl_attachment/it's (1).jpg")).headers.get('content-disposition'),
    `attachment; filename="it_s _1_.jpg"; filename*=UTF-8''it%27s%20%281%29.jpg`,
  );
});

test('a newer format is sent only if it is wanted as much as the one that it replaces', async () => {
  for (const [file, accept, format] of [
    ['a.jpg', 'image/webp;q=0.1,image/jpeg', 'jpeg'],
    ['a.jpg', 'image/avif;q=0.5,image/*', 'jpeg'],
    ['a.jpg', 'image/webp;q=0.5,image/jpeg;q=0.1,*/*', 'webp'],
    ['a.jpg', 'image/webp,image/*,*/*;q=0.8', 'webp'],
    ['red.png', 'image/webp;q=0.1,image/jpeg', 'webp'],
    ['film.gif', 'image/webp;q=0.1,image/gif', 'gif'],
  ]) {
    const { headers } = await get(`f_auto/${file}`, { accept });
    assert.equal(headers.get('content-type'), `image/${format}`, `${file} for ${accept}`);
  }
});

test("a page's offsets are spelled as by the SDK", () => {
  const step = { x: 'page_x + 1', y: 'pageY * 2' };
  assert.equal(
    imageUrl('a.jpg', { base: '', transformation: step }),
    `/image/upload/${sdk.utils.generate_transformation_string({ ...step })}/a.jpg`,
  );
});

test('weights in Accept count, and so does If-Match', async () => {
  const { headers } = await get('f_auto/a.jpg', { accept: 'image/avif;q=0.1,image/webp;q=1' });
  assert.equal(headers.get('content-type'), 'image/webp');
  const etag = (await get('a.jpg')).headers.get('etag');
  const statusFor = async (tag) => (await get('a.jpg', { 'if-match': tag })).status;
  assert.deepEqual(
    await Promise.all(['"zz"', `W/${etag}`, `"zz", ${etag}`, '*'].map(statusFor)),
    [412, 412, 200, 200],
  );
});

test("signatures are the SDK's where a chain has spaces or accents, encoded or not", async () => {
  const secret = 'abcd';
  const signed = await startOrigin({ 'a.jpg': jpeg, 'my café.jpg': jpeg }, { secret });
  const options = { cloud_name: 'demo', api_secret: secret, sign_url: true, urlAnalytics: false };
  for (const transformation of [
    { overlay: 'my café' },
    { default_image: 'my café.jpg' },
    { flags: 'attachment:a b' },
    { flags: 'attachment:a"b<{c}>' },
    { overlay: { font_family: 'DejaVu Sans', font_size: 12, text: 'é b' } },
  ]) {
    const path = new URL(sdk.url('a.jpg', { ...options, ...transformation })).pathname.slice('/demo'.length);
    assert.equal((await signed.get(path)).status, 200, path);
    assert.equal(signImageUrl(path, secret), path);
  }
  // The words of a layer that is given as a string are signed unencoded.
  const [raw, typed] = ['text:Arial_20:Héllo World', { font_family: 'Arial', font_size: 9, text: 'a b' }];
  for (const layers of [[raw], [raw, typed], [typed, raw], Array(6).fill(raw)]) {
    const url = sdk.url('a.jpg', { ...options, transformation: layers.map((overlay) => ({ overlay })) });
    const path = new URL(url).pathname.slice('/demo'.length);
    assert.equal((await signed.get(path)).status, 200, path);
    assert.equal((await signed.get(path.replace('World', 'Word'))).status, 401, path);
  }
  // A chain that its caller has encoded is signed as it stands.
  const { pathname } = new URL(sdk.url('a.jpg', { ...options, raw_transformation: 'l_my%20caf%C3%A9' }));
  assert.match(pathname, /--\/l_my%20caf%C3%A9\/a\.jpg$/);
  assert.equal((await signed.get(pathname.slice('/demo'.length))).status, 200);
});

test('queued work is dropped once all its clients have gone, and not before', async () => {
  const queue = new Queue(1, 2);
  const done = [];
  let finishFirst;
  const first = queue.run(() => new Promise((resolve) => (finishFirst = resolve)));
  const clients = [0, 1, 2].map(() => new AbortController());
  const [left, wanted] = ['left', 'wanted'].map(
    (name) => new SharedWork((signal) => queue.run(async () => done.push(name), 0, signal)),
  );
  const answers = [left, wanted, wanted].map((work, at) =>
    work.join(new Request('http://localhost', { signal: clients[at].signal })),
  );
  for (const client of clients.slice(0, 2)) client.abort();
  await assert.rejects(answers[0], /client has gone/);
  finishFirst();
  await Promise.all([first, answers[2]]);
  assert.deepEqual(done, ['wanted']);
});
