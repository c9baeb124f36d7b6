import assert from 'node:assert/strict';
import { randomBytes, randomUUID } from 'node:crypto';
import { readdirSync, rmSync, statSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test, type TestContext } from 'node:test';
import sharp from 'sharp';
import { Renderer } from '../../../origin/src/render.js';
import { DiskCache } from '../../../origin/src/store/cache.js';
import { BLUE, RED, bytesOf, newFolder, quadrants, solid, startOrigin, writeFiles } from './harness.js';

const files = { 'q.png': quadrants().png() };
const keyOf = (digit: number) => String(digit).repeat(40);
const countRenders = (context: TestContext) => context.mock.method(Renderer.prototype, 'render').mock;

/** An answer does not wait for the disk. */
async function written(cacheDir: string): Promise<string> {
  for (;;) {
    const name = readdirSync(cacheDir).find((name) => !name.endsWith('.tmp'));
    await new Promise(setImmediate);
    if (name) return join(cacheDir, name);
  }
}

test('identical requests are computed once, at the same time or later', async (context) => {
  const renders = countRenders(context);
  const { bytes } = await startOrigin(files);
  const answers = await Promise.all(Array.from({ length: 30 }, () => bytes('c_fill,w_30,h_30/q.png')));
  answers.push(await bytes('h_30,w_30,c_fill/v99/q.png?_a=1'));
  assert.equal(renders.callCount(), 1);
  assert.ok(answers.every((answer) => answer.equals(answers[0]!)));
});

test('small and large pictures come from the disk after a restart', { timeout: 20_000 }, async (context) => {
  const renders = countRenders(context);
  for (const side of [20, 400]) {
    const noise = sharp(randomBytes(side * side * 3), { raw: { width: side, height: side, channels: 3 } });
    const { root, cacheDir, bytes } = await startOrigin({ 'noise.png': noise.png() });
    const first = await bytes('noise.png');
    const entry = await written(cacheDir);
    renders.resetCalls();
    assert.deepEqual(await (await startOrigin({}, { root, cacheDir })).bytes('noise.png'), first);
    assert.equal(renders.callCount(), 0);

    truncateSync(entry, 10);
    assert.deepEqual(await (await startOrigin({}, { root, cacheDir })).bytes('noise.png'), first);
    assert.equal(renders.callCount(), 1);
  }
});

test('a changed original or layer is noticed, even with the same size and date', async () => {
  const stored = (color: typeof RED) => solid(8, 8, color).png({ compressionLevel: 0 });
  const { root, picture, get, refuses } = await startOrigin({ ...files, 'a.png': stored(RED) });
  const path = join(root, 'a.png');
  utimesSync(path, 1000, 1000);
  const { size } = statSync(path);
  const etag = (await get('a.png')).headers.get('etag')!;
  (await picture('l_a/q.png')).shows(60, 40, RED);

  await writeFiles(root, { 'a.png': stored(BLUE) });
  utimesSync(path, 1000, 1000);
  assert.equal(statSync(path).size, size);
  assert.equal((await get('a.png', { 'if-none-match': etag })).status, 200);
  (await picture('a.png')).shows(4, 4, BLUE);
  (await picture('l_a/q.png')).shows(60, 40, BLUE);
  rmSync(path);
  await refuses('a.png', 404, /not found/);
});

test('the cache stays under its cap by dropping the least recently used', async () => {
  const folder = newFolder();
  const cache = new DiskCache(folder, 30_000);
  for (const digit of [1, 2, 3]) await cache.write(keyOf(digit), 'png', Buffer.alloc(10_000));
  cache.read(keyOf(1));
  await cache.write(keyOf(4), 'png', Buffer.alloc(10_000));
  await cache.write(keyOf(5), 'png', Buffer.alloc(30_001));
  assert.deepEqual(
    readdirSync(folder)
      .map((name) => name[0])
      .sort(),
    ['1', '3', '4'],
  );

  await Promise.all([6, 7, 8, 9].map((digit) => cache.write(keyOf(digit), 'png', Buffer.alloc(10_000))));
  assert.equal(readdirSync(folder).length, 3);
  new DiskCache(folder, 10_000);
  assert.equal(readdirSync(folder).length, 1);
});

test('what a kill in mid-write leaves is cleared, and other files are not', () => {
  const folder = newFolder();
  writeFileSync(join(folder, `${keyOf(1)}-${randomUUID()}.tmp`), 'half a pic');
  writeFileSync(join(folder, 'mine.tmp'), 'keep');
  assert.equal(new DiskCache(folder, 1).read(keyOf(1)), undefined);
  assert.deepEqual(readdirSync(folder), ['mine.tmp']);
});

test('a cache folder that vanishes is made again, and one that cannot be warns once', async (context) => {
  const warn = context.mock.method(console, 'warn', () => {});
  const folder = newFolder();
  const cache = new DiskCache(folder, 1e6);
  rmSync(folder, { recursive: true });
  await cache.write(keyOf(1), 'png', Buffer.from('one'));
  assert.equal(cache.read(keyOf(1))?.content.toString(), 'one');
  rmSync(folder, { recursive: true });
  writeFileSync(folder, 'in the way');
  for (const digit of [2, 3]) await cache.write(keyOf(digit), 'png', Buffer.from('two'));
  assert.deepEqual([cache.read(keyOf(2)), warn.mock.callCount()], [undefined, 1]);
});

test('ETag, 304 and HEAD', async () => {
  const { get } = await startOrigin(files);
  const full = await get('w_30/q.png');
  const etag = full.headers.get('etag')!;
  assert.equal(Number(full.headers.get('content-length')), (await bytesOf(full)).length);
  for (const tags of [etag, `"other", W/${etag}`, '*']) {
    const fresh = await get('w_30/q.png', { 'if-none-match': tags });
    assert.deepEqual([fresh.status, fresh.body, fresh.headers.get('etag')], [304, null, etag]);
  }
  assert.equal((await get('w_31/q.png', { 'if-none-match': etag })).status, 200);
  const head = await get('w_30/q.png', {}, 'HEAD');
  assert.deepEqual([head.body, [...head.headers]], [null, [...full.headers]]);
  const post = await get('w_30/q.png', {}, 'POST');
  assert.deepEqual([post.status, post.headers.get('allow')], [405, 'GET, HEAD']);
});

test('Cache-Control follows the version, and Vary the chain', async () => {
  const { get } = await startOrigin(files, { maxAge: 60 });
  const header = async (path: string, name: string, accept = '') =>
    (await get(path, { accept })).headers.get(name);
  assert.equal(await header('v1/q.png', 'cache-control'), 'public, max-age=60');
  assert.equal(await header('v1700/q.png', 'cache-control'), 'public, max-age=31536000, immutable');
  assert.equal(await header('gone.png', 'cache-control'), 'no-store');
  assert.equal(await header('w_9/q.png', 'vary'), null);
  assert.equal(await header('f_auto/q_auto/q.png', 'vary'), 'Accept, Save-Data');
  assert.notEqual(await header('f_auto/q.png', 'etag', 'image/webp'), await header('f_auto/q.png', 'etag'));
});
