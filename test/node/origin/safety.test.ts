import assert from 'node:assert/strict';
import { readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { createImageOrigin } from '../../../origin/src/index.js';
import { Queue } from '../../../origin/src/queue.js';
import { errorResponse } from '../../../origin/src/request/respond.js';
import { CLEAR, GREEN, RED, newFolder, quadrants, solid, startOrigin, writeFiles } from './harness.js';

const outside = newFolder();
const root = join(outside, 'photos');
const privatePicture = await solid(10, 10, RED).png().toBuffer();
await writeFiles(outside, { 'private.png': privatePicture, 'photos-old/private.png': privatePicture });
const references = ['../private.png', '.hidden.png', pathToFileURL(join(outside, 'private.png'))];
const { picture, refuses, get } = await startOrigin(
  {
    'ok.png': solid(10, 10, GREEN).png(),
    '.hidden.png': privatePicture,
    '.git/a.png': privatePicture,
    'notes.txt': privatePicture,
    'folder.png/a.png': solid(10, 10, GREEN).png(),
    'nosy.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10">
      ${references.map((href) => `<image href="${href}" width="10" height="10"/>`).join('')}</svg>`,
  },
  { root },
);
const links = {
  'out.png': '../private.png',
  up: '..',
  old: '../photos-old',
  'shy.png': '.hidden.png',
  'notes.png': 'notes.txt',
  'loop.png': 'loop.png',
  'alias.png': 'ok.png',
};
for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name));

test('nothing outside the root, hidden, or not an image is found', async () => {
  const ids = String.raw`../private.png %2e%2e/private.png ..%2fprivate.png %2e%2e%2fprivate.png %252e%252e/private.png
    ..%5cprivate.png v1/..%2fphotos-old%2fprivate.png ok.png%00 out.png out up/private.png old/private.png shy.png
    loop.png .hidden.png %2ehidden .git/a.png notes.txt notes.png notes folder.png folder.png/ ok.png/a`;
  for (const id of ids.split(/\s+/)) await refuses(id, 404, /not found/i);
  assert.equal((await get(encodeURIComponent(join(outside, 'private.png')))).status, 404);
  await refuses('%E0%A4.png', 400, /percent-encoding/);
});

test('layers and default images are held to the same rules', async () => {
  for (const id of [
    '..:private',
    '..%2fprivate',
    '%2e%2e:private',
    'up:private',
    'out',
    '.hidden',
    'notes.txt',
  ]) {
    await refuses(`l_${id}/ok.png`, 404, /not found/);
    await refuses(`$a_!${id}!/u_$a/ok.png`, 404, /not found/);
    await refuses(`d_${id}/gone.png`, 404, /not found/);
  }
});

test('a link that stays inside the root is followed', async () =>
  (await picture('alias.png')).shows(5, 5, GREEN));

test('an SVG cannot pull in other files', async () => (await picture('nosy.svg')).shows(5, 5, CLEAR));

test('originals are never written', async () => {
  const before = [readdirSync(root), readFileSync(join(root, 'ok.png'))];
  await picture('e_negate/ok.png');
  assert.deepEqual([readdirSync(root), readFileSync(join(root, 'ok.png'))], before);
});

test("a request's text stays text in headers", async () => {
  await refuses(
    'a%0d%0aSet-Cookie:%20%E6%97%A5.png',
    404,
    /^Resource not found - a%0D%0ASet-Cookie: %E6%97%A5\.png$/,
  );
  const disposition = async (flag: string) =>
    (await get(`fl_${flag}/ok.jpg`)).headers.get('content-disposition');
  assert.equal(await disposition('attachment'), 'attachment; filename="ok.jpg"');
  assert.equal(await disposition('attachment:a%22%0d%0ab'), 'attachment; filename="a___b.jpg"');
});

test('an unforeseen error goes to the log, not to the client', async (context) => {
  const log = context.mock.method(console, 'error', () => {});
  const response = errorResponse(new Request('http://localhost/'), new Error('EIO: /srv/photos/a.jpg'));
  assert.deepEqual(
    [response.status, await response.text(), log.mock.callCount()],
    [500, 'Internal error\n', 1],
  );
});

test('each limit has its own refusal', async () => {
  const limits = {
    sourcePixels: 20_000,
    sourceBytes: 5000,
    outputPixels: 10_000,
    intermediatePixels: 40_000,
    components: 8,
    layers: 1,
    urlLength: 200,
  };
  const files = {
    'q.png': quadrants().png(),
    'large.png': solid(200, 101, RED).png(),
    'heavy.png': Buffer.alloc(5001),
  };
  const small = await startOrigin(files, { limits, transformations: { five: 'a_1/a_1/a_1/a_1/a_1' } });
  await small.picture('w_100,h_100/q.png');
  await small.refuses('w_100,h_101/q.png', 400, /10000 output pixels/);
  await small.refuses('w_300/w_10/q.png', 400, /40000 intermediate pixels/);
  await small.refuses('l_q,x_900/w_10/q.png', 400, /intermediate pixels/);
  await small.refuses(`w_240/${'e_blur/'.repeat(6)}w_9/q.png`, 400, /steps together/);
  await small.refuses('w_10/large.png', 400, /20000 source pixels/);
  await small.refuses('l_large/q.png', 400, /20000 source pixels/);
  await small.refuses('heavy.png', 400, /5000 bytes/);
  await small.refuses('t_five/t_five/q.png', 400, /8 components/);
  await small.refuses('l_q/l_q/q.png', 400, /1 layers/);
  await small.refuses(`q.png?${'a'.repeat(200)}`, 414, /200 characters/);
  await refuses('w_20000,h_1/ok.png', 400, /side over the limit of 16383/);
  await refuses('w_70000,h_1/w_9/ok.png', 400, /side over the limit of 65500/);
});

test('limits are checked before any pixel is decoded', async () => {
  const whole = await quadrants(400, 400).jpeg().toBuffer();
  const torn = await startOrigin({ 'torn.jpg': whole.subarray(0, whole.length - 500) });
  await torn.refuses('e_trim/torn.jpg', 422, /corrupt/);
  await torn.refuses('e_trim/w_15000/w_10/torn.jpg', 400, /intermediate pixels/);
});

test('a full queue answers 503 with Retry-After, then recovers', async () => {
  const busy = await startOrigin({ 'q.png': quadrants().png() }, { limits: { concurrency: 1, queue: 2 } });
  const responses = await Promise.all([11, 12, 13, 14, 15].map((width) => busy.get(`w_${width}/q.png`)));
  assert.deepEqual(
    responses.map(({ status }) => status),
    [200, 200, 200, 503, 503],
  );
  assert.equal(responses[4]!.headers.get('retry-after'), '1');
  assert.equal((await busy.get('w_15/q.png')).status, 200);
});

test('the queue never runs more than its share, and a failure frees its place', async () => {
  const queue = new Queue(2, 10);
  const running = { now: 0, most: 0 };
  const task = async () => {
    running.most = Math.max(running.most, ++running.now);
    await new Promise(setImmediate);
    running.now--;
    throw new Error('failed');
  };
  await Promise.all(Array.from({ length: 8 }, () => assert.rejects(queue.run(task), /failed/)));
  assert.equal(running.most, 2);
});

test('a task that needs the whole machine runs alone, and is not overtaken', async () => {
  const queue = new Queue(3, 10);
  const log: string[] = [];
  const task = (name: string) => async () => {
    log.push(`+${name}`);
    await new Promise(setImmediate);
    log.push(`-${name}`);
  };
  await Promise.all([
    queue.run(task('a')),
    queue.run(task('big'), 5),
    queue.run(task('b')),
    queue.run(task('c'), 0.5),
  ]);
  assert.equal(log.join(' '), '+a -a +big -big +b +c -b -c');
});

test('options that cannot be used stop the start, by name', () => {
  const faults: [object, RegExp][] = [
    [{ root: undefined }, /"root"/],
    [{ root: join(root, 'ok.png') }, /is not a folder/],
    [{ secrt: 'x' }, /"secrt": no such option/],
    [{ secret: '' }, /"secret"/],
    [{ secret: 1234 }, /"secret": expected some text$/],
    [{ cors: ['example.com'] }, /"cors": expected '\*' or origins such as https:.*, not "example.com"/],
    [{ cors: 'https://example.com/shop' }, /"cors"/],
    [{ cors: true }, /"cors"/],
    [{ base: 'media' }, /"base"/],
    [{ limits: { pixels: 1 } }, /"limits\.pixels"/],
    [{ limits: { concurrency: 0 } }, /"limits\.concurrency"/],
    [{ cacheBytes: '1GB' }, /"cacheBytes"/],
    [{ cacheDir: join(root, 'cache') }, /"cacheDir": inside root/],
    [{ secret: 'x', presets: ['w_0'] }, /"presets": Invalid width/],
    [{ secret: 'x', presets: [{ corp: 'pad' }] }, /"presets\.corp"/],
  ];
  for (const [options, message] of faults)
    assert.throws(() => createImageOrigin({ root, ...options }), message);
});
