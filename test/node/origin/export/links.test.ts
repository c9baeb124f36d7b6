// A `#view=` address keeps opening its photo.
import assert from 'node:assert/strict';
import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { BLUE, GREEN, RED, solid, WHITE, writeFiles } from '../harness.js';
import { described } from '../metadata.js';
import { project, stoppedAt } from './project.js';

const [red, green, blue, white] = [RED, GREEN, BLUE, WHITE].map(
  (colour) => () => solid(40, 30, colour).png(),
);

async function published(files: Parameters<typeof project>[0]) {
  const site = await project(files);
  await site.run();
  const held = site.tiles().map(({ ids }) => ids[0]!);
  return {
    ...site,
    held,
    move: (from: string, to: string) => renameSync(join(site.root, from), join(site.root, to)),
    /** The captions of what each of the first addresses opens now. */
    opened: () =>
      held.map((id) =>
        site
          .tiles()
          .flatMap(({ ids, caption }) => (ids.includes(id) ? caption : []))
          .join(),
      ),
  };
}

test('through a caption, an edit, a rename, a move and another format, and it keeps no withdrawn words', async () => {
  const { root, run, move, opened, contents } = await published({ 'jane.png': red(), 'other.png': white() });
  mkdirSync(join(root, 'trip'));
  for (const [change, caption] of [
    [() => writeFiles(root, { 'jane.png': red().withXmp(described('Jane Doe')) }), 'Jane Doe'],
    [() => writeFiles(root, { 'jane.png': green() }), 'jane.png'],
    [() => move('jane.png', 'b.png'), 'b.png'],
    [() => move('b.png', 'trip/b.png'), 'b.png'],
    [() => (rmSync(join(root, 'trip/b.png')), writeFiles(root, { 'trip/b.JPG': blue().jpeg() })), 'b.JPG'],
  ] as const) {
    await change();
    await run();
    assert.deepEqual(opened(), [caption, 'other.png']);
  }
  assert.doesNotMatch(JSON.stringify(contents()), /jane/i);
});

test('photos that are renumbered take their addresses along, and a removed one gives its address to none', async () => {
  const { root, run, move, opened } = await published({ '1.png': red(), '2.png': green() });
  move('2.png', '3.png');
  move('1.png', '2.png');
  await writeFiles(root, { '1.png': blue() });
  await run();
  assert.deepEqual(opened(), ['2.png', '3.png']);
  move('3.png', '2.png');
  await run();
  assert.deepEqual(opened(), ['', '2.png']);
});

test('copies of one picture each keep their own, when one is edited and one removed', async () => {
  const { root, run, opened } = await published({ 'a.png': red(), 'b.png': red(), 'c.png': red() });
  rmSync(join(root, 'a.png'));
  await writeFiles(root, { 'b.png': green() });
  await run();
  assert.deepEqual(opened(), ['', 'b.png', 'c.png']);
});

test('a site that is built afresh has the same addresses, though the photos were edited', async () => {
  const [first, second] = [await published({ 'a.png': red() }), await published({ 'a.png': green() })];
  assert.deepEqual(first.held, second.held);
});

test('an interrupted export loses none, though the photo is renamed again', async () => {
  for (let stop = 0, finished = false; !finished; stop += stop < 9 ? 1 : 20) {
    const { run, move, opened } = await published({ 'a.png': red() });
    move('a.png', 'b.png');
    finished = await stoppedAt(stop, run);
    move('b.png', 'c.png');
    await run();
    assert.deepEqual(opened(), ['c.png'], `stopped at step ${stop}`);
  }
});
