import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as entry from '../../../src/cloudinary/index.js';

const { parseImageUrl } = entry;
const CLOUD = 'https://res.cloudinary.com/acme';
const UPLOAD = `${CLOUD}/image/upload`;

test('the entry point exports the four functions and nothing else', () => {
  assert.deepEqual(Object.keys(entry).sort(), [
    'checkTransformation',
    'imageAttributes',
    'imageUrl',
    'parseImageUrl',
  ]);
});

const FORMS: [form: string, prefix: string, chain: string[], rest: string][] = [
  ['the shared host', UPLOAD, ['c_crop,w_90', 'e_sepia'], 'boat.jpg'],
  ['a numbered shared host', 'http://res-4.cloudinary.com/acme/image/upload', [], 'boat'],
  ['a private CDN', 'https://acme-res.cloudinary.com/image/upload', ['a_90'], 'v17/boat.jpg'],
  ['a numbered private CDN on the root path', 'https://acme-res-2.cloudinary.com', ['a_90'], 'boat.jpg'],
  ['a custom domain', 'https://img.example.com/image/upload', ['r_max'], 'boat.png'],
  ['a custom domain with a cloud name', 'https://img.example.com/acme/image/upload', [], 'boat.png'],
  ['a relative address', '/media/image/upload', ['w_5'], 'boat.png'],
  ['the root path', CLOUD, ['w_50,h_50'], 'boat.jpg'],
  ['the short type', `${CLOUD}/iu`, ['w_50'], 'v1/sea/boat.jpg'],
  ['an SEO suffix', `${CLOUD}/images`, ['w_50'], 'x7k2/red-boat.jpg'],
  ['a private SEO suffix', `${CLOUD}/private_images`, [], 'x7k2/red-boat'],
  ['a fetch', `${CLOUD}/image/fetch`, ['w_50'], 'https://example.com/v3/w_9/image/upload/a.jpg%3Fb%3D1'],
  ['a fetch after a version', `${CLOUD}/image/fetch`, [], 'v1/http://example.com/a_b/c.png'],
  ['another delivery type', `${CLOUD}/image/twitter_name`, ['w_50'], 'acme.jpg'],
  ['a video still', `${CLOUD}/video/upload`, ['so_3'], 'clip.jpg'],
  ['a folder shaped like a component', UPLOAD, ['e_negate'], 'v1/w_side/c_fill/a.jpg'],
  ['a folder with a longer prefix', UPLOAD, [], 'road_trip/w_1/a.jpg'],
  ['a folder in upper case', UPLOAD, [], 'IMG_2020/a.jpg'],
  ['an ID shaped like a component', UPLOAD, ['w_9'], 'h_300.jpg'],
  ['an ID in another script', UPLOAD, [], 'v1/море/%E8%88%B9.jpg'],
  ['variables', UPLOAD, ['$side_40', '%24b_2', 'w_$side'], 'a'],
  ['twice-encoded text', UPLOAD, ['l_text:Arial_9:a%252Cb%252Fc', 'fl_layer_apply'], 'a'],
  ['a query with slashes', UPLOAD, [], 'w_1?next=/w_2/b#c/d'],
];

for (const [form, prefix, transformations, rest] of FORMS) {
  test(`splits ${form}`, () => {
    const url = [prefix, ...transformations, rest].join('/');
    assert.deepEqual(parseImageUrl(url), { prefix, transformations, rest, rewritable: true });
  });
}

test('a signature belongs to the prefix, even one that starts with dashes', () => {
  assert.deepEqual(parseImageUrl(`${UPLOAD}/s----a_b-cD--/w_5/a.jpg`), {
    prefix: `${UPLOAD}/s----a_b-cD--`,
    transformations: ['w_5'],
    rest: 'a.jpg',
    rewritable: false,
  });
});

test('what must not be changed is not rewritable', () => {
  for (const path of [
    `image/upload/s--${'x'.repeat(32)}--/a.jpg`,
    's--abcdefgh--/w_5/a.jpg',
    'image/upload/a.jpg?__cld_token__=exp=1~hmac=ab',
    'image/upload/a.jpg?x=1&pass=exp%3D1~hmac%3Dab',
    'image/authenticated/a.jpg',
    'authenticated_images/a/b.jpg',
    'raw/upload/a.zip',
    'files/a/b.zip',
    'image/list/tag.json',
  ]) {
    assert.equal(parseImageUrl(`${CLOUD}/${path}`)?.rewritable, false, path);
  }
});

test('any other address gives undefined', () => {
  for (const url of [
    'https://example.com/w_100/a.jpg',
    'https://res.cloudinary.com.example.com/acme/a.jpg',
    'https://example.com/?u=/image/upload/a.jpg',
    'data:image/png;base64,AAAA',
    'boat.jpg',
    '',
    CLOUD,
    `${UPLOAD}/`,
    `${UPLOAD}/../a.jpg`,
    undefined as unknown as string,
  ]) {
    assert.equal(parseImageUrl(url), undefined, url);
  }
});

test('a base reveals a root path on a custom domain, and shuts out every other address', () => {
  for (const base of [
    'https://img.example.com',
    'https://img.example.com/',
    'https://img.example.com/image/upload/',
  ]) {
    assert.deepEqual(parseImageUrl('https://img.example.com/w_5/a.jpg', { base })?.transformations, ['w_5']);
  }
  assert.equal(parseImageUrl(`${UPLOAD}/a.jpg`, { base: '/media' }), undefined);
  assert.equal(parseImageUrl('/media2/image/upload/a.jpg', { base: '/media' }), undefined);
});

test('the pieces of any address join back into it', () => {
  const segment = fc.oneof(
    fc.constantFrom('image', 'upload', 'iu', 'w_1', 'v2', 's--12345678--', 'https:', ''),
    fc.string(),
  );
  let parsedCount = 0;
  const property = fc.property(fc.array(segment), (segments) => {
    const url = [CLOUD, ...segments].join('/');
    const parsed = parseImageUrl(url);
    if (!parsed) return;
    parsedCount++;
    assert.equal([parsed.prefix, ...parsed.transformations, parsed.rest].join('/'), url);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  assert.ok(parsedCount > 1000);
});
