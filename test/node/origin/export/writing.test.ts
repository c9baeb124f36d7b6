// What an export may do to the folder that it writes to.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { appendFileSync, copyFileSync, cpSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { exportImages } from '../../../../origin/src/index.js';
import { writeFiles } from '../harness.js';
import { jpeg, project, stoppedAt } from './project.js';

for (const file of ['index.html', 'slides.html', 'slides.json', 'image-slider.css']) {
  const refusal = new RegExp(`Will not replace .*${file}\\. Move or delete it, or export to another folder`);

  test(`the owner's own ${file} stops an export before it writes`, async () => {
    const { out, run, contents } = await project({ 'a.jpg': jpeg() });
    await writeFiles(out, { [file]: '[]\n' });
    await assert.rejects(run, refusal);
    assert.deepEqual(contents(), { [file]: '[]\n' });
  });

  test(`so does an exported ${file} that was edited, until it is deleted`, async () => {
    const { root, out, run, contents, slides } = await project({ 'a.jpg': jpeg() });
    await run();
    appendFileSync(join(out, file), 'mine');
    await writeFiles(root, { 'b.jpg': jpeg() });
    const before = contents();
    await assert.rejects(run, refusal);
    assert.deepEqual(contents(), before);
    rmSync(join(out, file));
    await run();
    assert.equal(slides().length, 2);
  });
}

test('a link, and a page that appears during the run, are not replaced either', async () => {
  const { root, out, run, read } = await project({ 'a.jpg': jpeg() });
  const onProgress = () => appendFileSync(join(out, 'index.html'), 'mine');
  await assert.rejects(exportImages({ root, out, onProgress }), /index\.html/);
  assert.equal(read('index.html'), 'mine');
  symlinkSync('gone', join(out, 'slides.json'));
  await assert.rejects(run, /slides\.json, .*index\.html\. Move or delete them/);
});

test("other line ends, and a copy of the library's own script, are not in the way", async () => {
  const { out, run, read } = await project({ 'a.jpg': jpeg() });
  const script = readFileSync(new URL('../../../../dist/cdn/image-slider.js', import.meta.url));
  await writeFiles(out, { 'image-slider.js': script });
  await run();
  await writeFiles(out, { 'index.html': read('index.html').replaceAll('\n', '\r\n') });
  assert.equal((await run()).unchanged, 1);
});

test("the scripts that only an earlier version wrote are removed, also after an interruption, and the owner's stay", async () => {
  for (let stop = 0, finished = false; !finished; stop += 9) {
    const { out, run, read, missing } = await project({ 'a.jpg': jpeg() });
    await run();
    const owners = { 'image-slider.mine.js': 'mine', 'image-slider.edited.js': 'edited since' };
    await writeFiles(out, { ...owners, 'image-slider.retired.js': 'retired' });
    for (const text of ['retired', 'edited'])
      appendFileSync(
        join(out, '.image-slider-export'),
        `${createHash('sha256').update(text).digest('hex')}\n`,
      );
    copyFileSync(join(out, 'image-slider.js'), join(out, 'image-slider.copy.js'));
    finished = await stoppedAt(stop, run);
    await run();
    assert.deepEqual(missing(['image-slider.retired.js', 'image-slider.copy.js']), [
      'image-slider.retired.js',
    ]);
    assert.deepEqual(Object.keys(owners).map(read), Object.values(owners));
  }
});

test('of the files in images/, only those that an export made are removed', async () => {
  const { root, out, run, slides } = await project({ 'a.jpg': jpeg(), 'b.jpg': jpeg() });
  await run();
  const { src } = slides()[0]!;
  const owners = {
    'images/scan-202401151230-1.webp': 'mine',
    'images/scan-202401151230.json': '{"name":"scan-202401151230","widths":[1]}',
    'images/notes-0123456789ab.json': 'null',
    [src.replace('-40.webp', '-20.webp')]: 'mine',
  };
  await writeFiles(out, owners);
  rmSync(join(root, 'a.jpg'));
  await run();
  const files = [src, ...Object.keys(owners)];
  assert.deepEqual(
    files.filter((file) => existsSync(join(out, file))),
    Object.keys(owners),
  );
});

test('a run that stops at any step is made good by the next, though the photos have changed', async () => {
  const { root, out, run, contents } = await project({ 'kept.jpg': jpeg(), 'old.jpg': jpeg() });
  await run();
  cpSync(out, `${out}-first`, { recursive: true });
  rmSync(join(root, 'old.jpg'));
  await run();
  const expected = contents();
  for (const isFirstRun of [true, false]) {
    for (let stop = 0, finished = false; !finished; stop++) {
      rmSync(out, { recursive: true });
      if (!isFirstRun) cpSync(`${out}-first`, out, { recursive: true });
      await writeFiles(root, { 'new.jpg': jpeg() });
      finished = await stoppedAt(stop, run);
      rmSync(join(root, 'new.jpg'));
      await run();
      assert.deepEqual(contents(), expected, `stopped at step ${stop}`);
    }
  }
});

test('a run that can read no photo leaves the gallery as it is', async () => {
  const { root, run, command, contents } = await project({ 'a.jpg': jpeg() });
  await run();
  const before = contents();
  await writeFiles(root, { 'a.jpg': 'no picture' });
  const { status, stdout } = command();
  assert.deepEqual([status, contents()], [1, before]);
  assert.match(stdout, /1 skipped\. Nothing was written to /);
});
