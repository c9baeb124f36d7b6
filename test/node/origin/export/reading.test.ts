// What an export makes of the files that it is given.
import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import promises from 'node:fs/promises';
import os from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { crc32, deflateSync } from 'node:zlib';
import sharp from 'sharp';
import { exportImages } from '../../../../origin/src/index.js';
import { CLEAR, paint, RED, solid } from '../harness.js';
import { xmp } from '../metadata.js';
import { jpeg, project, withReplaced } from './project.js';

test('of a text in several languages, x-default is taken, else the first', async () => {
  const dogs = { de: 'Hunde', 'x-default': 'Dogs, asleep', en: 'Dogs' };
  const { run, slides } = await project({
    '1.jpg': jpeg().withXmp(xmp({ 'dc:description': dogs })),
    '2.jpg': jpeg().withXmp(xmp({ 'dc:title': { 'x-default': '', de: 'Hunde', en: 'Dogs' } })),
    '3.jpg': jpeg().withXmp(xmp({ 'core:AltTextAccessibility': dogs })),
  });
  await run();
  assert.deepEqual(
    slides().map(({ alt, caption }) => [alt, caption]),
    [
      ['Dogs, asleep', 'Dogs, asleep'],
      ['Hunde', 'Hunde'],
      ['Dogs, asleep', undefined],
    ],
  );
});

test('XMP is read in each format, with or without its packet wrapper', async () => {
  const bare = xmp({ 'dc:description': { 'x-default': 'Käse 写真' } });
  const wrapped = `<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n${bare}\n<?xpacket end="w"?>`;
  const files = (['png', 'jpeg', 'webp', 'avif', 'tiff'] as const).flatMap((format) =>
    [bare, wrapped].map((text, at) => [
      `${format}-${at}.${format}`,
      solid(40, 30, RED).toFormat(format).withXmp(text),
    ]),
  );
  const { run, slides } = await project(Object.fromEntries(files));
  await run();
  assert.deepEqual(
    slides().map(({ alt }) => alt),
    files.map(() => 'Käse 写真'),
  );
});

test('EXIF is read from the compressed text chunk in which ImageMagick keeps it', async () => {
  const { exif } = await sharp(
    await jpeg()
      .withExif({ IFD0: { ImageDescription: 'Red' } })
      .toBuffer(),
  ).metadata();
  const profile = deflateSync(`\nexif\n${exif!.length}\n${exif!.toString('hex')}\n`);
  const chunk = Buffer.concat([Buffer.from('....zTXtRaw profile type exif\0\0'), profile, Buffer.alloc(4)]);
  chunk.writeUInt32BE(chunk.length - 12);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  const png = await solid(40, 30, RED).png().toBuffer();
  const { run, slides } = await project({
    'a.png': Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]),
  });
  await run();
  assert.equal(slides()[0]!.alt, 'Red');
});

test('no colour stands behind a picture that can be seen through', async () => {
  const { run, read } = await project({
    '1.png': paint(40, 30, (x, y) => (x + y ? RED : CLEAR)).png(),
    '2.png': paint(40, 30, (x) => (x ? RED : CLEAR))
      .toColourspace('b-w')
      .png(),
    '3.png': sharp({ create: { width: 40, height: 30, channels: 4, background: 'red' } }).png(),
  });
  await run();
  for (const page of ['index.html', 'slides.html'])
    assert.deepEqual(read(page).match(/(?<="background:)[^"]*/g), ['transparent', 'transparent', '#ff0000']);
});

test('a small SVG is drawn large and sharp, and a small bitmap is not enlarged', async () => {
  const { out, run, slides } = await project({
    'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 12"><path d="M0 0h12v12H0z"/></svg>',
    'b.jpg': jpeg(),
  });
  await run();
  const [drawing, bitmap] = slides();
  assert.deepEqual([drawing!.width, drawing!.height, bitmap!.width], [4434, 2217, 40]);
  const alpha = await sharp(join(out, drawing!.src)).extractChannel('alpha').raw().toBuffer();
  assert.deepEqual([alpha[636], alpha[644]], [255, 0]);
});

test('each file that is not in the gallery is named, with the reason', async () => {
  const unreadable = ['old.bmp', 'other/pair.nef', 'raw.CR2'];
  const unused = ['clip.mp4', 'lone.xmp', 'notes.txt', 'pair.MOV', 'PAIR.NEF', 'Thumbs.db'];
  const junk = Object.fromEntries([...unreadable, ...unused].map((file) => [file, 'junk']));
  const { run } = await project({ ...junk, 'pair.JPG': jpeg(), 'pair.xmp': xmp({}) });
  const { made, skipped, passedOver } = await run();
  assert.deepEqual([made, skipped.map(({ file }) => file).sort()], [1, unreadable]);
  assert.match(skipped.find(({ file }) => file === 'raw.CR2')!.reason, /^CR2 files cannot be read/);
  assert.deepEqual(passedOver, [
    { file: 'clip.mp4', reason: 'a gallery shows no videos' },
    { file: 'lone.xmp', reason: 'no photo takes its words from it' },
    { file: 'notes.txt', reason: 'it is not a photo' },
    { file: 'pair.MOV', reason: 'a gallery shows no videos' },
    { file: 'PAIR.NEF', reason: 'pair.JPG is shown in its place' },
  ]);
});

test('a sidecar is named wherever it is cut short, and its photo is published', async () => {
  const whole = xmp({ 'dc:title': { 'x-default': 'Title' }, 'dc:description': { 'x-default': 'Words' } });
  const ends = [0, ...[...whole.slice(0, -1).matchAll(/>|ord/g)].map(({ index }) => index + 1)];
  const photo = await jpeg().toBuffer();
  const files = ends.flatMap((end) => [
    [`${end}.jpg`, photo],
    [`${end}.xmp`, whole.slice(0, end)],
  ]);
  const { made, skipped } = await (await project(Object.fromEntries(files))).run();
  assert.deepEqual([made, skipped.map(({ file }) => file)], [ends.length, ends.map((end) => `${end}.xmp`)]);
  assert.match(skipped[0]!.reason, /^it is cut short/);
});

test(
  'files and folders with Latin-1 names are exported',
  { skip: process.platform !== 'linux' },
  async () => {
    const { root, run, slides } = await project({});
    const path = (name: string) => Buffer.concat([Buffer.from(root), Buffer.from(`/${name}`, 'latin1')]);
    mkdirSync(path('été'));
    for (const name of ['café.jpg', 'été/a.jpg']) writeFileSync(path(name), await jpeg().toBuffer());
    assert.deepEqual(await run(), {
      made: 2,
      unchanged: 0,
      skipped: [],
      passedOver: [],
      removed: [],
      withoutAlt: 2,
    });
    assert.match(slides()[0]!.src, /^images\/cafe-/);
  },
);

test('a link that leads nowhere is skipped as that', async () => {
  const { root, run } = await project({});
  symlinkSync('gone', join(root, 'a.jpg'));
  assert.match((await run()).skipped[0]!.reason, /is a link/);
});

test('the command ends by saying how many photos have no alt text, if any', async () => {
  const described = () => jpeg().withExif({ IFD0: { ImageDescription: 'Red' } });
  const some = await project({ 'a.jpg': jpeg(), 'b.jpg': jpeg(), 'c.jpg': described() });
  // Those that are unchanged count too.
  await some.run();
  const { status, stdout } = some.command();
  assert.match(stdout, /\n2 photos have no alt text\. .*XMP, IPTC or EXIF.*\n$/);
  assert.deepEqual([status, stdout.match(/no alt text/g)!.length], [0, 1]);
  assert.doesNotMatch((await project({ 'c.jpg': described() })).command().stdout, /alt text/);
});

for (const cores of [1, 3]) {
  test(`as many photos are in memory at once as there are cores: ${cores}`, async () => {
    const { root, out } = await project(
      Object.fromEntries([...'abcdefg'].map((name) => [`${name}.jpg`, jpeg()])),
    );
    const { readFile } = promises;
    let open = 0;
    const counts: number[] = [];
    function countedRead(path: string) {
      counts.push(++open);
      return readFile(path);
    }
    await withReplaced(
      [
        [os, 'availableParallelism', () => cores],
        [promises, 'readFile', countedRead],
      ],
      () => exportImages({ root, out, onProgress: () => void open-- }),
    );
    // Each photo that is done makes room for one more at once.
    assert.deepEqual(
      counts,
      [1, 2, 3, 4, 5, 6, 7].map((started) => Math.min(started, cores)),
    );
  });
}
