// Sites that released versions have exported.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { fixture, writeFiles } from '../harness.js';
import { jpeg, project, stoppedAt, withoutPermission } from './project.js';

/** With its photos unpacked anew, so with other dates. */
async function unpacked(archive: string) {
  const site = await project({});
  execFileSync('tar', ['-xzf', '-', '-C', dirname(site.root)], { input: fixture(archive) });
  const served = readdirSync(join(site.out, 'images')).filter((file) => file.endsWith('.webp'));
  return { ...site, served: served.map((file) => `images/${file}`) };
}

async function firstFormat() {
  const site = await unpacked('released-export.tar.gz');
  const all = site.addresses();
  // The first is a NAS's thumbnail, which was never a photo of the folder's.
  return { ...site, thumbnail: all[0]!, published: all.slice(1), slidesBefore: site.slides().slice(1) };
}

const secondFormat = () => unpacked('released-export-2.tar.gz');
const BOAT = 'boat-68336b8ea86c';

async function retouchBoat(root: string): Promise<void> {
  const dot = { input: { create: { width: 2, height: 2, channels: 3, background: 'grey' } } } as const;
  await writeFiles(root, { 'boat.jpg': sharp(readFileSync(join(root, 'boat.jpg'))).composite([dot]) });
}

test('format 1: every address of an unchanged photo still gives the same bytes', async () => {
  const { root, out, run, slides, read, missing, published, thumbnail } = await firstFormat();
  const before = published.map(read);
  assert.equal(published.length, 10);
  renameSync(join(root, 'boat.jpg'), join(root, 'ship.jpg'));
  for (const made of [7, 0]) {
    assert.equal((await run()).made, made);
    assert.deepEqual(published.map(read), before);
  }
  assert.deepEqual(missing([thumbnail]), [thumbnail]);
  assert.deepEqual(
    slides().map(({ alt }) => alt),
    ['', '', '', 'A boat', '', '', ''],
  );
  assert.deepEqual(
    readFileSync(join(out, 'image-slider.js')),
    readFileSync(new URL('../../../../dist/cdn/image-slider.js', import.meta.url)),
  );
});

for (const when of ['before', 'after']) {
  test(`format 1: of two photos of one name, the one that goes ${when} the upgrade is taken down`, async () => {
    const { root, run, missing, published, slidesBefore } = await firstFormat();
    if (when === 'after') await run();
    rmSync(join(root, 'a'), { recursive: true });
    await run();
    assert.deepEqual(missing(published), [slidesBefore[0]!.src]);
  });
}

test('format 1: a retouched photo is taken down, also while a folder cannot be read', async () => {
  const { root, run, missing, published } = await firstFormat();
  await retouchBoat(root);
  await withoutPermission([join(root, 'b')], run);
  assert.deepEqual(
    missing(published),
    [160, 420, 480]
      .map((width) => `images/${BOAT}-${width}.webp`)
      .sort((a, b) => published.indexOf(a) - published.indexOf(b)),
  );
});

test('format 1: a picture from another encoder stays only if its file was never written since', async () => {
  const { root, out, run, missing, published } = await firstFormat();
  for (const path of published.map((address) => join(out, address)))
    await sharp(readFileSync(path)).webp({ quality: 60, effort: 1 }).toFile(path);
  // An archive cannot hold a file's ctime, so the boat gets the name that it would have had on this disk.
  const { size, mtimeMs, ctimeMs } = statSync(join(root, 'boat.jpg'));
  const digest = createHash('sha256')
    .update(`${[2, 'boat.jpg', size, mtimeMs, ctimeMs]}`)
    .digest('hex');
  const renamed = (text: string) => text.replaceAll(BOAT, `boat-${digest.slice(0, 12)}`);
  for (const path of ['.json', '-160.webp', '-420.webp', '-480.webp'].map((end) =>
    join(out, 'images', BOAT + end),
  )) {
    writeFileSync(renamed(path), renamed(readFileSync(path, 'latin1')), 'latin1');
    rmSync(path);
  }
  rmSync(join(out, 'slides.json'));
  await run();
  assert.deepEqual(
    missing(published.map(renamed)),
    published.filter((address) => !address.includes(BOAT)),
  );
});

test('format 1: photos that cannot be read during the upgrade stay published', async () => {
  const { root, run, addresses, missing, published, slidesBefore } = await firstFormat();
  await withoutPermission([join(root, 'Müller Straße.jpg'), join(root, 'b')], run);
  for (const { src } of slidesBefore.slice(1, 4).filter(({ alt }) => alt !== 'A boat'))
    assert.ok(addresses().includes(src), src);
  assert.deepEqual(missing(published), []);
  await run();
  assert.deepEqual(missing(published), []);
});

/** The car before its retouch, and two files that others of their names have replaced in the gallery. */
const LEAKED = /car-47a2d5b696b4|phone-235a137b8063|twin-26800c308142/;

test('format 2: the first export says what it clears away, and keeps every other address', async () => {
  const { command, run, served, missing, read, slides, contents } = await secondFormat();
  const kept = served.filter((address) => !LEAKED.test(address));
  const listed = () => slides().map((slide) => ({ ...slide, album: undefined }));
  const before = [kept.map(read), listed()];
  assert.match(JSON.stringify(contents()), /Withdrawn name/);
  const { status, stdout } = command();
  assert.deepEqual(
    stdout.match(/^Removed .*/gm),
    [
      'Removed images/car-47a2d5b696b4-*.webp',
      'Removed a withdrawn caption from images/guest-a8e5f55f9621.json',
      'Removed a withdrawn caption from images/mu-ller-stra-e-a7e341b311e6.json',
      'Removed images/phone-235a137b8063-*.webp',
      'Removed images/twin-26800c308142-*.webp',
    ].sort((a, b) => a.split('images/')[1]!.localeCompare(b.split('images/')[1]!)),
  );
  assert.match(stdout, /^0 made, 10 unchanged, 0 skipped, 2 passed over, 5 removed\. /m);
  assert.deepEqual([status, missing(served).length, kept.map(read), listed()], [0, 5, ...before]);
  assert.doesNotMatch(JSON.stringify(contents()), /Withdrawn name/);
  assert.deepEqual([(await run()).removed, missing(kept)], [[], []]);
});

test('format 2: what has leaked goes though its photo cannot be read', async () => {
  const { root, run, served, missing } = await secondFormat();
  await withoutPermission([join(root, 'car.png'), join(root, 'boat.jpg')], run);
  assert.deepEqual(
    missing(served),
    served.filter((address) => LEAKED.test(address)),
  );
});

test('format 2: an upgrade that is interrupted ends as one that is not', async () => {
  const whole = await secondFormat();
  await whole.run();
  for (let stop = 0, finished = false; !finished; stop += 7) {
    const { run, contents } = await secondFormat();
    finished = await stoppedAt(stop, run);
    await run();
    assert.deepEqual(contents(), whole.contents(), `stopped at step ${stop}`);
  }
});

test('format 2: each #view= address that was ever published opens its photo, also after later edits', async () => {
  const { root, run, read, tiles, missing } = await secondFormat();
  const held = read('index.html').match(/(?<=<slider-slide id=")[^"]+/g)!;
  // These had stopped working, by a rename, a new caption and a retouch.
  const lapsed = ['before-fcc7a3ebb7cc', 'guest-a8e5f55f9621', 'car-47a2d5b696b4'];
  const captions = () =>
    [...held, ...lapsed].map((id) =>
      tiles()
        .flatMap(({ ids, caption }) => (ids.includes(id) ? caption : []))
        .join(),
    );
  await run();
  const guest = tiles().find(({ ids }) => ids.includes('guest-294d997b0f96'))!.caption;
  const expected = (boat: string, car: string) => [
    ...['IMG_0001.jpg', 'after.jpg', 'IMG_0001.jpg', boat, car, guest, 'Müller Straße.jpg', 'phone.jpg'],
    ...['twin.jpg', '写真.png', 'after.jpg', guest, car],
  ];
  assert.deepEqual(captions(), expected('A boat', 'car.png'));
  await retouchBoat(root);
  renameSync(join(root, 'car.png'), join(root, 'b/van.png'));
  await run();
  assert.deepEqual(captions(), expected('boat.jpg', 'van.png'));
  assert.equal(missing(['images/boat-e7e7b4dcec2a-160.webp']).length, 1);
});

async function withPanorama(format: number) {
  const site = await project({});
  const folder = dirname(site.root);
  execFileSync('tar', ['-xzf', '-', '-C', folder], { input: fixture('released-panorama.tar.gz') });
  renameSync(join(folder, `site-${format}`), site.out);
  return site;
}

for (const format of [1, 2])
  for (const isRenamed of [false, true])
    test(`format ${format}: a panorama ${isRenamed ? 'with a new name ' : ''}gets wider pictures, and keeps those that it had`, async () => {
      const { root, run, addresses, read, slides } = await withPanorama(format);
      const published = addresses();
      const before = published.map(read);
      if (isRenamed) renameSync(join(root, 'bay.jpg'), join(root, 'gulf.jpg'));
      for (const made of [1, 0]) {
        assert.equal((await run()).made, made);
        assert.deepEqual([slides()[0]!.width, published.map(read)], [3000, before]);
      }
    });

test('format 2: a panorama that was being widened leaves no picture behind', async () => {
  const { root, run, contents } = await withPanorama(2);
  await assert.rejects(run({ onProgress: () => assert.fail('stopped') }), /stopped/);
  await writeFiles(root, { 'other.jpg': jpeg() });
  await withoutPermission([join(root, 'bay.jpg')], run);
  rmSync(join(root, 'bay.jpg'));
  await run();
  assert.doesNotMatch(Object.keys(contents()).join(), /bay/);
});

test('format 2: the title, the language and the base of its page are remembered', async () => {
  const { out, run, slides } = await withPanorama(2);
  await run();
  assert.match(readFileSync(join(out, 'index.html'), 'utf8'), /lang="de"[^]*<h1>Küste &#38; Meer</);
  assert.match(slides()[0]!.src, /^\/bay\/images\//);
});
