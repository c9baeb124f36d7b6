// What an owner takes down is gone.
import assert from 'node:assert/strict';
import fs, { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import sharp from 'sharp';
import { BLACK, fixture, paint, quadrants, RED, solid, WHITE, writeFiles } from '../harness.js';
import { described } from '../metadata.js';
import { jpeg, project, stoppedAt, withReplaced } from './project.js';

test('a blurred number plate takes the sharp picture down', async () => {
  const plate = paint(100, 20, (x) => (x % 6 < 3 ? [90, 90, 90, 255] : [120, 120, 120, 255]));
  const car = async (blur?: number) =>
    sharp({ create: { width: 4032, height: 504, channels: 3, background: '#696969' } })
      .composite([
        {
          input: await plate
            .clone()
            .blur(blur ?? false)
            .png()
            .toBuffer(),
        },
      ])
      .jpeg();
  const { root, run, addresses, missing } = await project({ 'car.jpg': await car() });
  await run();
  const before = addresses();
  await writeFiles(root, { 'car.jpg': await car(5) });
  const { removed } = await run();
  assert.deepEqual([before.length, missing(before)], [7, before]);
  assert.deepEqual(removed, [{ what: 'picture', file: before[0]!.replace(/\d+\.webp/, '*.webp') }]);
});

test('so does one step in one pixel', async () => {
  const { root, run, addresses, missing } = await project({ 'a.png': solid(600, 400, RED).png() });
  await run();
  const before = addresses();
  await writeFiles(root, { 'a.png': paint(600, 400, (x, y) => (x + y ? RED : [254, 0, 0, 255])).png() });
  await run();
  assert.deepEqual(missing(before), before);
});

test('a HEIC file that an edit has replaced in the gallery is named, and leaves the site', async () => {
  const { root, run, command, addresses, missing } = await project({ 'a.heic': fixture('p3.heic') });
  await run();
  const before = addresses();
  await writeFiles(root, { 'a.jpg': jpeg() });
  const { status, stdout } = command();
  assert.match(stdout, /^Passed over a\.heic: a\.jpg is shown in its place\. To show this file, rename it/m);
  assert.deepEqual([status, missing(before)], [0, before]);
});

test('a photo is taken down though its record was lost, and though no other can be read', async () => {
  const { root, out, run, slides, missing } = await project({ 'a.jpg': jpeg(), 'b.jpg': quadrants().jpeg() });
  await run();
  const [a, b] = slides().map(({ src }) => src);
  rmSync(join(out, a!.replace(/-\d+\.webp/, '.json')));
  rmSync(join(root, 'a.jpg'));
  await writeFiles(root, { 'b.jpg': 'half a copy' });
  await run();
  assert.deepEqual([missing([a!, b!]), slides().map(({ src }) => src)], [[a], [b]]);
});

test('replacing four times the products opens at most four times the files', async () => {
  async function readsToReplace(count: number): Promise<number> {
    const products = (row: number) =>
      Object.fromEntries(
        Array.from({ length: count }, (_, at) => [
          `${row}-${at}.png`,
          paint(40, 30, (x, y) => (x === at && y === row ? BLACK : WHITE)).png(),
        ]),
      );
    const { root, run } = await project(products(1));
    await run();
    rmSync(root, { recursive: true });
    await writeFiles(root, products(2));
    const { readFileSync } = fs;
    let reads = 0;
    const counted = (path: string, ...rest: []) => {
      if (String(path).includes('images')) reads++;
      return readFileSync(path, ...rest);
    };
    const { removed } = await withReplaced([[fs, 'readFileSync', counted]], run);
    assert.equal(removed.length, count);
    return reads;
  }
  const [few, many] = [await readsToReplace(5), await readsToReplace(20)];
  assert.ok(few > 0 && many <= 4 * few, `${few} reads, then ${many}`);
});

test('after any edits, renames, removals and interruptions, the site has nothing that the folder lacks', async () => {
  const files = ['a.png', 'b.png', 'trip/a.png', 'trip/c.png'];
  const file = fc.constantFrom(...files);
  const step = fc.record({
    changes: fc.array(
      fc.record({ act: fc.constantFrom('edit', 'caption', 'sidecar', 'rename', 'remove'), file, to: file }),
      { minLength: 1, maxLength: 3 },
    ),
    stop: fc.option(fc.nat(30), { freq: 2, nil: undefined }),
  });
  /** Pictures that differ in one pixel. Each is known by its number, as each caption is. */
  const picture = (number: number) => paint(16, 8, (x, y) => (y * 16 + x === number ? BLACK : WHITE)).png();

  const holds = async (steps) => {
    const { root, run, contents, slides, missing } = await project({ 'always.jpg': jpeg() });
    const folder = new Map<string, { pixels: number; words?: string; sidecar?: string }>();
    /** The number of the picture at each address that a finished export has published. */
    const published = new Map<string, number>();
    let count = 0;

    async function change({ act, file, to }): Promise<void> {
      const photo = folder.get(file);
      folder.delete(file);
      if (act === 'remove') return;
      if (!photo || act === 'edit')
        folder.set(file, { words: `Words${++count}.`, ...photo, pixels: ++count });
      else if (act === 'rename') folder.set(to, photo);
      else
        folder.set(file, {
          ...photo,
          [act === 'caption' ? 'words' : act]: count++ % 3 ? `Words${count}.` : undefined,
        });
    }

    async function writeFolder(): Promise<void> {
      for (const name of files)
        for (const end of ['', '.xmp']) rmSync(join(root, name + end), { force: true });
      for (const [name, { pixels, words, sidecar }] of folder)
        await writeFiles(root, {
          [name]: words ? picture(pixels).withXmp(described(words)) : picture(pixels),
          ...(sidecar && { [`${name}.xmp`]: described(sidecar) }),
        });
    }

    for (const { changes, stop } of [...steps, { changes: [] }]) {
      for (const each of changes) await change(each);
      await writeFolder();
      if (stop === undefined) await run();
      else if (!(await stoppedAt(stop, run))) {
        continue;
      }
      const photos = files.flatMap((name) => folder.get(name) ?? []);
      const shown = slides().filter(({ src }) => !src.includes('always'));
      assert.equal(shown.length, photos.length);
      shown.forEach(({ src }, at) => published.set(src, photos[at]!.pixels));

      const site = contents();
      const allowed = new Set(slides().map(({ src }) => site[src]));
      for (const [name, content] of Object.entries(site))
        if (/\.webp$|partial/.test(name))
          assert.ok(allowed.has(content), `${name} is no picture of the gallery`);
      assert.deepEqual(
        new Set(
          Object.values(site)
            .join()
            .match(/Words\d+\./g),
        ),
        new Set(photos.flatMap(({ words, sidecar }) => sidecar ?? words ?? [])),
      );
      const isInFolder = (address: string) => photos.some(({ pixels }) => pixels === published.get(address));
      const all = [...published.keys()];
      assert.deepEqual(
        missing(all),
        all.filter((address) => !isInFolder(address)),
      );
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 7 }), holds), {
    seed: 35,
    numRuns: 15,
  });
});
