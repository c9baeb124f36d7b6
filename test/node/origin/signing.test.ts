import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { v2 as sdk } from 'cloudinary';
import { imageAttributes } from '../../../src/cloudinary/index.js';
import { renditionSize } from '../../../src/cloudinary/ladder.js';
import { renditionUrl, type RenditionOptions } from '../../../src/cloudinary/rendition.js';
import { signImageUrl } from '../../../origin/src/index.js';
import { quadrants, startOrigin } from './harness.js';

const secret = 'test-secret';
const base = '/acme';
const files = { 'q.png': quadrants().png(), 'sea/été 1.png': quadrants().png() };
const presets = ['e_sepia/w_50', { crop: 'pad', gravity: 'north', quality: 60, transformation: 'a_90' }];
const { get, refuses, picture } = await startOrigin(files, { secret, base, presets });

const official = (id: string, options: object) =>
  sdk.url(id, { cloud_name: 'acme', api_secret: secret, analytics: false, ...options });
const pathOf = (url: string) => new URL(url).pathname;
const CASES: [string, object][] = [
  ['q.png', {}],
  [
    'q.png',
    { version: 1234, transformation: [{ crop: 'fill', width: 20, height: 10 }, { effect: 'sepia' }] },
  ],
  ['sea/été 1.png', { width: 20, crop: 'scale' }],
  ['q', { overlay: { text: 'a, b', font_family: 'Arial', font_size: 9 }, use_root_path: true }],
];

test("signImageUrl gives the SDK's address", () => {
  for (const [id, options] of CASES) {
    assert.equal(signImageUrl(official(id, options), secret), official(id, { ...options, sign_url: true }));
  }
});

test("the SDK's short, SHA-256 and long signatures are served", async () => {
  const spaced: [string, object] = [
    'q',
    { overlay: { text: 'a b', font_family: 'Open Sans', font_size: 9 } },
  ];
  for (const [id, options] of [...CASES, spaced]) {
    for (const kind of [{}, { signature_algorithm: 'sha256' }, { long_url_signature: true }]) {
      const path = pathOf(official(id, { ...options, ...kind, sign_url: true }));
      assert.equal((await get(path)).status, 200, path);
    }
  }
});

test('a signature that covers the version is served', async () => {
  const signature = createHash('sha1').update(`w_9/v5/q.png${secret}`).digest('base64url').slice(0, 8);
  assert.equal((await picture(`/acme/image/upload/s--${signature}--/w_9/v5/q.png`)).width, 9);
});

test('a relative address is signed as a browser will send it, and can be signed again', async () => {
  const signed = signImageUrl('/acme/image/upload/w_9/v1/sea/été 1.png?a=1', secret);
  assert.equal((await picture(signed)).width, 9);
  assert.equal(signImageUrl(signImageUrl(signed, 'other'), secret), signed);
  assert.match(
    signImageUrl('/a/b/c/image/upload/q.png', secret),
    /^\/a\/b\/c\/image\/upload\/s--.{8}--\/q\.png$/,
  );
  assert.throws(() => signImageUrl('/q.png', secret), /Cannot sign/);
  assert.throws(() => signImageUrl(signed, ''), /needs a secret/);
});

test('any change voids a signature, and nothing tells what exists', async () => {
  const signed = signImageUrl('/acme/image/upload/w_9/q.png', secret);
  const forged = [
    signed.replace('w_9', 'w_8'),
    signed.replace('q.png', 'q.jpg'),
    signed.replace('--/', 'x--/'),
    signImageUrl(signed, 'other'),
  ];
  for (const path of forged) await refuses(path, 401, /Invalid signature/);
  for (const path of ['q.png', 'w_9/q.png', 'w_9/gone.png', 'zz_1/q.png']) {
    await refuses(`/acme/image/upload/${path}`, 401, /needs a signature/);
  }
});

/** A missing file shows that an address got past the guard, without the cost of making the picture. */
const isAllowed = async (url: string) => (await get(url)).status === 404;
const slide = (options: Partial<RenditionOptions>) =>
  renditionUrl('gone', { base, ...renditionSize(700, 400), ...options })!;

test("the slider's own ladder is served unsigned, and nothing near it", async () => {
  for (const width of [20, 150, 333, 1000, 2000, 5000]) {
    for (const height of [undefined, width / 5, width / 1.7, width, width * 3]) {
      for (const crop of ['fill', 'limit']) {
        assert.ok(
          await isAllowed(slide({ height: undefined, ...renditionSize(width, height), crop })),
          `${crop} ${width}x${height}`,
        );
      }
    }
  }
  for (const candidate of imageAttributes('gone', { base, aspectRatio: '21:9' }).srcset.split(', ')) {
    assert.ok(await isAllowed(candidate.split(' ')[0]!), candidate);
  }
  assert.equal((await picture(renditionUrl('q.png', { base, ...renditionSize(160, 107) })!)).size, '160x107');
  for (const change of [
    { width: 721 },
    { height: 406 },
    { quality: '99' },
    { crop: 'pad' },
    { transformation: 'e_blur' },
  ]) {
    await refuses(slide(change), 401, /needs a signature/);
  }
});

test('a listed chain is served alone or before the ladder, and listed attributes on it', async () => {
  assert.equal((await picture('/acme/image/upload/e_sepia/w_50/q.png')).width, 50);
  assert.ok(await isAllowed(slide({ transformation: 'e_sepia/w_50' })));
  assert.ok(await isAllowed(slide({ crop: 'pad', gravity: 'north', quality: '60', transformation: 'a_90' })));
  await refuses('/acme/image/upload/a_90/q.png', 401, /needs a signature/);
  await refuses('/acme/image/upload/e_sepia/w_50/w_900/q.png', 401, /needs a signature/);
});

test('with no secret, a signature is ignored', async () => {
  assert.equal((await (await startOrigin(files)).picture('s--abcdefgh--/w_9/q.png')).width, 9);
});
