// Albums, the order of the photos, and panoramas.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import sharp from 'sharp';
import { justify } from '../../../../origin/src/export/rows.js';
import { RED, solid } from '../harness.js';
import { described, packet, withIptc } from '../metadata.js';
import { jpeg, project, withoutPermission } from './project.js';

const textsOf = (out: string, pattern: RegExp): string[] =>
  [...readFileSync(join(out, 'index.html'), 'utf8').matchAll(pattern)].map(([, html]) =>
    html!.replace(/<.*?>/g, ''),
  );
const headings = (out: string) => textsOf(out, /<h2>(.*)<\/h2>/g);
const index = (out: string) => textsOf(out, /<a href="#[^"]*">(.*)<\/a>/g);

test('each sub-folder is an album in one piece, after the photos at the top', async () => {
  const files = ['a/1.jpg', 'a/<b>/2.jpg', 'a/z3.jpg', 'a b/4.jpg', 'Cafe\u0301/5.jpg', 'top.jpg'];
  const { out, run, slides, tiles, read } = await project(
    Object.fromEntries(files.map((file) => [file, jpeg()])),
  );
  await run();
  const albums = ['a', 'a / &#60;b&#62;', 'a b', 'Café'];
  assert.deepEqual([headings(out), index(out)], [albums, albums]);
  assert.deepEqual(
    tiles().map(({ caption }) => caption),
    ['top.jpg', '1.jpg', 'z3.jpg', '2.jpg', '4.jpg', '5.jpg'],
  );
  assert.deepEqual(Object.fromEntries(slides().map(({ src, album }) => [src.split(/[/-]/)[1], album])), {
    1: 'a',
    2: 'a/<b>',
    z3: 'a',
    4: 'a b',
    5: 'Café',
    top: undefined,
  });
  const targets = read('index.html').match(/(?<=<section id=")[^"]+/g)!;
  assert.deepEqual([new Set(targets).size, read('index.html').match(/(?<=href="#)[^"]+/g)], [4, targets]);
});

test("one album has no index, and a file's name stands in for a caption only on the page", async () => {
  const { out, run, slides, tiles } = await project({
    'trip/<i>.JPG': jpeg(),
    'trip/z.jpg': jpeg().withXmp(described('Red')),
  });
  await run();
  assert.deepEqual([headings(out), index(out)], [['trip'], []]);
  assert.deepEqual(
    [tiles(), slides()].map((all) => all.map(({ caption }) => caption)),
    [
      ['<i>.JPG', 'Red'],
      [undefined, 'Red'],
    ],
  );
});

const taken = (DateTimeOriginal: string, more = {}) =>
  jpeg().withExif({ IFD2: { DateTimeOriginal, ...more } });
const created = (date: string) => packet('', `photoshop:DateCreated="${date}"`);

test('--order date reads the time wherever it is noted, and publishes none', async () => {
  const inOrder = {
    'z iptc.jpg': withIptc(await jpeg().toBuffer(), { 55: '19470600', 60: '101500+0100' }),
    'y corrected.jpg': taken('2019:07:01 09:00:00'),
    'x xmp.png': jpeg().png().withXmp(created('2017-03-04T10:00:00+09:00')),
    'w burst.jpg': taken('2017:03:04 10:00:01', { SubSecTimeOriginal: '09' }),
    'v burst.jpg': taken('2017:03:04 10:00:01', { SubSecTimeOriginal: '5' }),
    'u scan.jpg': jpeg().withExif({ IFD2: { DateTimeDigitized: '2018:01:01 00:00:00' } }),
    '2 unset clock.jpg': taken('0000:00:00 00:00:00'),
    '10 no date.jpg': jpeg(),
  };
  const { run, tiles, contents } = await project({ ...inOrder, 'y corrected.xmp': created('2016-07-01') });
  await run({ order: 'date' });
  assert.deepEqual(
    tiles().map(({ caption }) => caption),
    Object.keys(inOrder),
  );
  // Nor as a number: the data has these keys, and no other.
  const keys = Object.entries(contents()).flatMap(([name, text]) =>
    name.endsWith('.json') ? `${text}`.match(/\w+(?=":)/g)! : [],
  );
  assert.equal(
    [...new Set(keys)].sort().join(' '),
    'alt base colour download fileName format generator height id lang name options order pixels placeholder places ' +
      'source sources src srcset thumbnail title width widths',
  );
  for (const [name, text] of Object.entries(contents()))
    if (!/\.(js|css)$/.test(name))
      assert.doesNotMatch(`${text}`, /\b(1947|201[6-9])[-:\d]{4}|EXIF|XMP /, name);
});

test('by date, albums follow their first photos, and what cannot be read keeps its place', async () => {
  const { root, out, run, tiles, contents } = await project({
    'Paris/a.jpg': taken('2020:05:09 10:00:00'),
    'Paris/b.jpg': taken('2020:05:08 10:00:00'),
    'Paris/c.jpg': taken('2020:05:07 10:00:00'),
    'Rome/d.jpg': taken('2020:05:10 10:00:00'),
    'Rome/Forum/e.jpg': taken('2020:05:01 10:00:00'),
  });
  await run({ order: 'date' });
  assert.deepEqual(
    [headings(out), tiles().map(({ caption }) => caption[0])],
    [['Rome / Forum', 'Paris', 'Rome'], [...'ecbad']],
  );
  const before = contents();
  const { skipped } = await withoutPermission([join(root, 'Paris/b.jpg'), join(root, 'Rome')], run);
  assert.deepEqual([skipped.length, contents()], [2, before]);
});

test('a panorama is published by its area, also one that is stored on its side', async () => {
  const { out, run, slides } = await project({
    'a.jpg': solid(1000, 12000, RED).jpeg().withMetadata({ orientation: 6 }),
    'b.jpg': solid(2700, 1400, RED).jpeg(),
  });
  await run();
  const [panorama, photo] = slides();
  assert.deepEqual(
    panorama!.srcset.match(/\d+(?=w)/g)!.map(Number),
    [160, 420, 720, 1280, 1920, 2560, 3840, 5760, 10861],
  );
  const largest = await sharp(join(out, panorama!.srcset.split(' ').at(-2)!)).metadata();
  assert.deepEqual([largest.width, largest.height, panorama!.height, photo!.width], [10861, 905, 905, 2560]);
  assert.match(panorama!.thumbnail, /-1280\.webp$/);
});

test('every row but the last of an album is full, and its photos have one height', () => {
  const shapes = fc.array(fc.double({ min: 1 / 6, max: 16, noNaN: true }), { minLength: 1, maxLength: 40 });
  const gap = 0.01;
  fc.assert(
    fc.property(shapes, fc.constantFrom(2.2, 4.8), fc.boolean(), (shapes, shape, isEnd) => {
      const { widths, height } = justify(shapes, { shape, gap }, isEnd);
      let [used, rowHeight, total] = [0, 0, 0];
      widths.forEach((width, at) => {
        if (!used) total += (rowHeight = width / shapes[at]!) + gap;
        assert.ok(Math.abs(width / shapes[at]! - rowHeight) < 1e-9 && used + width < 1 + 1e-9);
        used = used + width > 1 - 1e-9 ? 0 : used + width + gap;
      });
      assert.ok((isEnd || !used) && Math.abs(total - height) < 1e-9);
    }),
    { seed: 42 },
  );
});

test('a portrait before a panorama shares its row, and a lone one is not blown up', () => {
  const rule = { shape: 4.8, gap: 0 };
  assert.ok(justify([2 / 3, 6], rule, false).widths[0]! < 0.11);
  assert.equal(justify([2 / 3], rule, true).height, 1 / 4.8);
});
