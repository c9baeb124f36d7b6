import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { readJsonFile } from '../../../origin/src/json-file.js';
import { newFolder, quadrants, startOrigin } from './harness.js';

function fileOf(content: string | Buffer): string {
  const path = join(newFolder(), 'options.json');
  writeFileSync(path, content);
  return path;
}

for (const [text, message] of [
  ['{\n  "secret": "hunter2",\n  "maxAge": 600,\n}', 'line 3, column 16: JSON allows no trailing comma'],
  ['{\r\n"presets": ["a",\r\n]}', 'line 2, column 16: JSON allows no trailing comma'],
  ['{\n"secret": "hunter2"\n"maxAge": 1}', 'line 3, column 1: expected a comma'],
  ["{ 'secret': 'hunter2' }", 'line 1, column 3: a name or a text needs double quotes'],
  ['{\n// hunter2\n}', 'line 2, column 1: JSON has no comments'],
  ['{ "cacheDir": "C:\\cache" }', 'line 1, column 15: a backslash must be written twice'],
  ['{ "maxAge": 1', 'line 1, column 14: expected a closing }'],
  ['', 'line 1, column 1: expected a value'],
]) {
  test(`a file of options says: ${message}`, () =>
    assert.throws(() => readJsonFile(fileOf(text)), { message }));
}

test('a file of named transformations says where its fault is too', () =>
  assert.rejects(
    startOrigin({}, { transformations: fileOf('{ "a": "w_1", }') }),
    /line 1, column 13: JSON allows no/,
  ));

test('a file of options is read as Notepad and PowerShell save it', () => {
  for (const encoding of ['utf8', 'utf16le'] as const)
    assert.deepEqual(readJsonFile(fileOf(Buffer.from('\ufeff{ "secret": "é" }', encoding))), { secret: 'é' });
});

test('a number may be written as text, and other text is quoted back', async () => {
  const options = { maxAge: '600', cacheBytes: '0', limits: { outputPixels: ' 100 ' } };
  const { get, refuses } = await startOrigin({ 'q.png': quadrants().png() }, options);
  assert.equal((await get('w_6/q.png')).headers.get('cache-control'), 'public, max-age=600');
  await refuses('q.png', 400, /limit of 100 output pixels/);
  for (const maxAge of ['10m', '', '1.5'])
    await assert.rejects(startOrigin({}, { maxAge }), { message: new RegExp(`not "${maxAge}"$`) });
});

test('animations have a limit of their own, whatever intermediatePixels is set to', async () => {
  const frames = await Promise.all([0, 180].map((angle) => quadrants(48, 27).rotate(angle).png().toBuffer()));
  const sizeWith = async (limits, chain) => {
    const { picture } = await startOrigin(
      { 'film.gif': sharp(frames, { join: { animated: true } }).gif() },
      { limits },
    );
    return (await picture(`${chain}/film.gif`)).size;
  };
  // Two frames of this size are over 50 million pixels.
  for (const intermediatePixels of [100e6, 100e6 + 1])
    assert.equal(await sizeWith({ intermediatePixels, outputPixels: 30e6 }, 'w_7040,h_3960'), '48x27');
  assert.equal(await sizeWith({ animationPixels: 96 * 54 * 2 }, 'w_96,h_54'), '96x54');
  assert.equal(await sizeWith({ animationPixels: 96 * 54 * 2 - 1 }, 'w_96,h_54'), '48x27');
});
