// An address keeps answering while the gallery has exactly its picture.
import assert from 'node:assert/strict';
import { chmodSync, cpSync, renameSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { BLUE, fixture, GREEN, newFolder, quadrants, solid, writeFiles } from '../harness.js';
import { described } from '../metadata.js';
import { jpeg, project, withoutPermission } from './project.js';

const [green, blue] = [GREEN, BLUE].map((colour) => () => solid(40, 30, colour).jpeg());

test('photos that are touched, copied or moved keep their addresses, and are not made again', async () => {
  const { root, out, run, addresses } = await project({ 'a.jpg': jpeg(), 'trip/b.jpg': green() });
  await run();
  const [before, written] = [addresses(), statSync(join(out, addresses()[0]!)).mtimeMs];
  chmodSync(join(root, 'a.jpg'), 0o600);
  utimesSync(join(root, 'a.jpg'), 1, 1);
  const copy = join(newFolder(), 'copy');
  cpSync(root, copy, { recursive: true });
  renameSync(join(copy, 'trip'), join(copy, 'voyage'));
  for (const folder of [root, copy]) {
    const { made, unchanged } = await run({ root: folder });
    assert.deepEqual([made, unchanged, addresses()], [0, 2, before]);
  }
  assert.equal(statSync(join(out, before[0]!)).mtimeMs, written);
});

test('an address follows from the name and the bytes alone, however the accents are stored', async () => {
  const names = ['Müller Straße', 'Müller Straße'.normalize('NFD'), 'Łódź – Ærø', 'ﬁn ²', '写真'];
  const { run, slides } = await project(
    Object.fromEntries(names.map((name, at) => [`${at}/${name}.jpg`, fixture('astronaut.jpg')])),
  );
  await run();
  assert.deepEqual(
    slides().map(({ src }) => src),
    ['muller-strasse', 'muller-strasse', 'lodz-aero', 'fin-2', 'photo'].map(
      (slug) => `images/${slug}-8a0371ceff53-512.webp`,
    ),
  );
});

test('after a new name and a new caption, the earlier addresses answer until the photo goes', async () => {
  const { root, run, addresses, missing, slides } = await project({ 'a.jpg': jpeg(), 'other.jpg': green() });
  const published: string[] = [];
  for (const change of [
    () => {},
    () => renameSync(join(root, 'a.jpg'), join(root, 'b.jpg')),
    () => writeFiles(root, { 'b.jpg': jpeg().withXmp(described('Red')) }),
    () => {},
  ]) {
    await change();
    await run();
    published.push(addresses()[0]!);
    assert.deepEqual([missing(published), slides().length], [[], 2]);
  }
  assert.equal(new Set(published).size, 3);
  rmSync(join(root, 'b.jpg'));
  await run();
  assert.deepEqual(missing(published), published);
});

test('photos that are renumbered keep their addresses', async () => {
  const { root, run, addresses, missing } = await project({ '1.jpg': jpeg(), '2.jpg': green() });
  await run();
  const before = addresses();
  renameSync(join(root, '2.jpg'), join(root, '3.jpg'));
  renameSync(join(root, '1.jpg'), join(root, '2.jpg'));
  assert.deepEqual([(await run()).removed, missing(before)], [[], []]);
});

test('a photo or a folder that cannot be read is named, and stays published in its place', async () => {
  const files = {
    'a.jpg': jpeg().withXmp(described('Red')),
    'b.jpg': green(),
    'trip/10.jpg': blue(),
    'trip/9.jpg': quadrants().jpeg(),
    'z.jpg': green(),
  };
  const { root, run, contents } = await project(files);
  await run();
  const before = contents();
  await writeFiles(root, { 'b.jpg': 'half a copy', 'lost+found/x': '' });
  const closed = ['a.jpg', 'trip', 'lost+found'].map((name) => join(root, name));
  const { skipped } = await withoutPermission(closed, run);
  assert.deepEqual(
    skipped.map(({ file }) => file),
    ['a.jpg', 'b.jpg', 'lost+found/', 'trip/'],
  );
  assert.equal(skipped[2]!.reason, 'there is no permission to read it');
  assert.deepEqual(contents(), before);
});

test('a linked folder whose disk is away stays published', async () => {
  const { root, run, contents } = await project({ 'a.jpg': jpeg() });
  const disk = newFolder();
  await writeFiles(disk, { 'b.jpg': green() });
  symlinkSync(disk, join(root, 'disk.2024'));
  await run();
  const before = contents();
  rmSync(disk, { recursive: true });
  assert.deepEqual(
    (await run()).skipped.map(({ file }) => file),
    ['disk.2024/'],
  );
  assert.deepEqual(contents(), before);
});
