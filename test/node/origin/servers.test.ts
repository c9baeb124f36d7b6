import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test, type TestContext } from 'node:test';
import { fileURLToPath } from 'node:url';
import { createServer, preview, type InlineConfig } from 'vite';
import { signImageUrl } from '../../../origin/src/index.js';
import { imageOrigin } from '../../../origin/src/vite.js';
import {
  BLUE,
  GREEN,
  RED,
  YELLOW,
  bytesOf,
  decode,
  newFolder,
  quadrants,
  startOrigin,
  writeFiles,
} from './harness.js';

const CLI = fileURLToPath(new URL('../../../origin/src/cli.ts', import.meta.url));
const site = newFolder();
const photos = join(site, 'photos');
await writeFiles(site, {
  'photos/q.png': quadrants().png(),
  'index.html': '<p>home',
  'dist/index.html': '<p>home',
  'origin.json': JSON.stringify({ secret: 's', base: '/img', transformations: 'names.json' }),
  'names.json': '{ "tiny": "w_12" }',
  'broken.json': '{ "secret": hunter2 }',
});

async function assertServes(url: string, size: string) {
  const picture = await decode(await bytesOf(await fetch(url)));
  assert.equal(picture.size, size);
  picture.cornersAre(RED, GREEN, BLUE, YELLOW);
}

function runCli(context: TestContext, ...args: string[]) {
  const child = spawn(process.execPath, ['--import', 'tsx', CLI, ...args], {
    env: { ...process.env, TMPDIR: newFolder() },
  });
  context.after(() => child.kill('SIGKILL'));
  const exit = once(child, 'exit');
  const address = async () => /http:\S+/.exec(String((await once(child.stdout, 'data'))[0]))![0];
  return { child, exit, address };
}

test('the command serves on loopback, and stops cleanly on SIGTERM', { timeout: 60_000 }, async (context) => {
  const { child, exit, address } = runCli(context, photos, '--port', '0');
  const url = await address();
  assert.match(url, /^http:\/\/127\.0\.0\.1:\d+$/);
  await assertServes(`${url}/image/upload/w_60/q.png`, '60x40');
  const taken = runCli(context, photos, '--port', new URL(url).port);
  assert.match(await text(taken.child.stderr), /address already in use/);
  child.kill('SIGTERM');
  assert.deepEqual(await exit, [0, null]);
});

test('the command takes its options from --config', { timeout: 60_000 }, async (context) => {
  const url = await runCli(
    context,
    photos,
    '--port=0',
    '--host',
    '127.0.0.1',
    '--config',
    join(site, 'origin.json'),
  ).address();
  assert.equal((await fetch(`${url}/image/upload/t_tiny/q.png`)).status, 401);
  const signed = await fetch(signImageUrl(`${url}/image/upload/t_tiny/q.png`, 's'));
  assert.equal((await decode(await bytesOf(signed))).size, '12x8');
});

test('the command explains itself, and its mistakes', { timeout: 60_000 }, async (context) => {
  const help = runCli(context, '--help');
  assert.match(await text(help.child.stdout), /^Usage: image-slider-origin <folder>/);
  assert.deepEqual(await help.exit, [0, null]);
  const mistakes: [string[], RegExp][] = [
    [[], /Name one folder/],
    [[join(site, 'none')], /none is not a folder/],
    [[photos, '--port', 'http'], /Invalid --port http/],
    [
      [photos, '--config', join(site, 'broken.json')],
      /broken\.json: line 1, column 13: a name or a text needs double quotes\n$/,
    ],
  ];
  for (const [args, message] of mistakes) {
    const { child, exit } = runCli(context, ...args);
    assert.match(await text(child.stderr), message);
    assert.deepEqual(await exit, [1, null]);
  }
});

const viteConfig = (base?: string): InlineConfig => ({
  root: site,
  configFile: false,
  logLevel: 'silent',
  plugins: [imageOrigin({ root: 'photos', cacheDir: 'cache', base })],
  server: { host: '127.0.0.1', port: 0, watch: null, ws: false },
  preview: { host: '127.0.0.1', port: 0 },
});
const urlOf = (address: unknown) => `http://127.0.0.1:${(address as AddressInfo).port}`;

test("Vite's dev server serves the folder at /media, beside the site", async (context) => {
  const server = await (await createServer(viteConfig())).listen();
  context.after(() => server.close());
  const url = urlOf(server.httpServer!.address());
  for (const path of ['image/upload/w_60', 'iu/w_60', 'w_60'])
    await assertServes(`${url}/media/${path}/q.png`, '60x40');
  assert.match((await fetch(`${url}/media/image/upload/gone.png`)).headers.get('x-cld-error')!, /not found/);
  assert.match(await (await fetch(`${url}/mediation`)).text(), /home/);
});

test("Vite's preview server serves it too, at another base", async (context) => {
  const server = await preview(viteConfig('/assets/pictures/'));
  context.after(() => server.close());
  await assertServes(
    `${urlOf(server.httpServer.address())}/assets/pictures/image/upload/w_60/q.png`,
    '60x40',
  );
});

test('nothing in a URL or an SVG makes the origin send a request', async (context) => {
  const seen: unknown[] = [];
  const witness = createHttpServer((request, response) => {
    seen.push(request.url);
    response.end();
  });
  await once(witness.listen(0, '127.0.0.1'), 'listening');
  context.after(() => witness.close());
  const remote = `${urlOf(witness.address())}/a.png`;
  const image = `<image href="${remote}" width="9" height="9"/>`;
  const { picture, refuses } = await startOrigin({
    'a.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${image}</svg>`,
  });
  await picture('a.svg');
  await refuses(`/image/fetch/${remote}`, 400, /fetch/);
  await refuses(`l_fetch:${Buffer.from(remote).toString('base64url')}/a.svg`, 400, /l_fetch/);
  await refuses(remote, 404, /not found/);
  await fetch(new URL('/control', remote));
  assert.deepEqual(seen, ['/control']);
});
