// Which files of a real folder are published.
import assert from 'node:assert/strict';
import { rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { BLUE, newFolder, quadrants, solid, startOrigin, writeFiles } from '../harness.js';
import { jpeg, project, withoutPermission } from './project.js';

const slugsOf = (slides: { src: string }[]) =>
  slides.map(({ src }) => /^images\/(.*)-\w{12}-\d+\.webp$/.exec(src)![1]);

test("a system's thumbnails and deleted photos are neither published nor served", async () => {
  const folders = [
    '@eaDir/a.jpg',
    'trip/@eaDir',
    '#recycle',
    '#snapshot',
    '@Recycle',
    '$RECYCLE.BIN/S-1',
    '$Recycle.Bin',
    '__MACOSX',
    '.Trash-1000',
    'Catalog Previews.lrdata',
    'Photos Library.photoslibrary/originals/0',
    'iPhoto Library.photolibrary/Thumbnails',
    'trashbox',
    'Temporary Items',
  ];
  const files = Object.fromEntries(folders.map((folder) => [`${folder}/secret.jpg`, jpeg()]));
  const { root, run, slides } = await project({
    ...files,
    '#1/a.jpg': jpeg(),
    '@home/b.jpg': jpeg(),
    'recycle/c.jpg': jpeg(),
  });
  assert.deepEqual((await run()).skipped, []);
  assert.deepEqual(slugsOf(slides()).sort(), ['a', 'b', 'c']);
  const { refuses, bytes } = await startOrigin({}, { root });
  const pathOf = (file: string) => `v1/${file.split('/').map(encodeURIComponent).join('/')}`;
  for (const file of Object.keys(files)) await refuses(pathOf(file), 404, /not found/);
  await bytes(pathOf('#1/a.jpg'));
});

test('a name that opens with three dots is a title, and one dot hides a file', async () => {
  const { root, run, slides } = await project({
    '...and then.jpg': jpeg(),
    '.hidden.jpg': jpeg(),
    '..data/a.jpg': jpeg(),
  });
  await run();
  assert.deepEqual(slugsOf(slides()), ['and-then']);
  await (await startOrigin({}, { root })).bytes('...and%20then.jpg');
});

test('a linked folder is published once, and a link that would take in too much is named', async () => {
  const { root, out, run, slides } = await project({ 'trip/a.jpg': jpeg() });
  const elsewhere = newFolder();
  await writeFiles(elsewhere, { 'b.jpg': jpeg() });
  await run();
  const links = {
    alias: 'trip',
    'trip/circle': root,
    one: elsewhere,
    two: elsewhere,
    up: dirname(root),
    site: out,
    self: 'self',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name));
  symlinkSync(elsewhere, join(elsewhere, 'circle'));
  const { skipped } = await run();
  assert.deepEqual(slugsOf(slides()), ['b', 'a']);
  assert.deepEqual(skipped, [
    { file: 'self/', reason: 'it is a link that leads round in a circle' },
    { file: 'site/', reason: 'it is a link to where the gallery is written' },
    { file: 'up/', reason: 'it is a link to a folder around the photos' },
  ]);
});

test('one picture in two formats is shown once, and two pictures of one name both are', async () => {
  const { run, slides } = await project({
    'twin.avif': quadrants(60, 40).avif({ quality: 30 }),
    'TWIN.webp': quadrants().webp(),
    'twin.jpg': quadrants().jpeg(),
    'unlike.jpg': jpeg(),
    'unlike.png': solid(40, 30, BLUE).png(),
    'whole.jpg': 'broken',
    'whole.png': quadrants().png(),
  });
  const { made, skipped, passedOver } = await run();
  assert.deepEqual([made, skipped.map(({ file }) => file)], [4, ['whole.jpg']]);
  assert.deepEqual(
    passedOver.map(({ file }) => file),
    ['TWIN.webp', 'twin.avif'],
  );
  assert.deepEqual([slugsOf(slides()), slides()[0]!.width], [['twin', 'unlike', 'unlike', 'whole'], 120]);
});

test('a second format is not published while the first cannot be read', async () => {
  const { root, run, contents } = await project({
    'b.jpg': jpeg(),
    'a.jpg': quadrants().jpeg(),
    'a.tif': quadrants().tiff(),
  });
  await run();
  const before = contents();
  await withoutPermission([join(root, 'a.jpg')], run);
  assert.deepEqual(contents(), before);
});

test('when the last photo has gone, the message speaks of the folder, and nothing is taken down', async () => {
  const { root, out, run, command, contents } = await project({ 'a.jpg': jpeg() });
  await run();
  const before = contents();
  rmSync(join(root, 'a.jpg'));
  const { status, stderr } = command();
  assert.equal(
    stderr,
    `image-slider-origin: The folder ${root} has no pictures. The gallery in ${out} is as it was; to take it down, delete it.\n`,
  );
  assert.deepEqual([status, contents()], [1, before]);
});
