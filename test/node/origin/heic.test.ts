import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import sharp from 'sharp';
import { jpeg, project } from './export/project.js';
import { CLEAR, decode, fixture, RED, startOrigin, type Rgba } from './harness.js';

/** In sRGB. Read without their profile, the files' own values are off by 20 to 45. */
const [BRICK, GRASS, SEA, SAND]: Rgba[] = [
  [208, 40, 40, 255],
  [40, 180, 40, 255],
  [40, 40, 208, 255],
  [220, 220, 40, 255],
];

const sideways = fixture('sideways.heic');
const files = {
  'IMG_1.HEIC': sideways,
  'p3.heif': fixture('p3.heic'),
  'clear.heic': fixture('clear.heic'),
  'tiled.heic': fixture('tiled.heic'),
  'cut.heic': fixture('p3.heic').subarray(0, -100),
  'misnamed.jpg': sideways,
};
const { get, picture, refuses } = await startOrigin(files);

test('the origin serves HEIC upright and in sRGB, as JPEG unless asked otherwise', async () => {
  assert.equal((await get('IMG_1.HEIC')).headers.get('content-type'), 'image/jpeg');
  for (const path of ['IMG_1.png', 'f_png/misnamed.jpg']) {
    const upright = await picture(path);
    assert.equal(upright.size, '128x192');
    upright.cornersAre(SEA, BRICK, SAND, GRASS);
  }
  (await picture('w_96/p3.png')).cornersAre(BRICK, GRASS, SEA, SAND);
  (await picture('tiled.png')).cornersAre(BRICK, GRASS, SEA, SAND);
  (await picture('clear.heic')).cornersAre(RED, CLEAR, RED, CLEAR);
});

test("a HEIC file's marked face is turned with it", async () => {
  (await picture('c_thumb,g_face,w_20,h_20/IMG_1.png')).cornersAre(GRASS, GRASS, GRASS, GRASS);
});

test('a HEIC file that is cut short is refused', () =>
  refuses('cut.heic', 422, /^Cannot process cut\.heic, which may be corrupt/));

test('the export publishes HEIC upright, with its caption and without its place', async () => {
  const { out, run, slides } = await project({ 'IMG_1.HEIC': sideways });
  await run();
  const [{ src, caption, width, height }] = slides();
  assert.deepEqual([caption, width, height], ['Vier Felder, hochkant', 128, 192]);
  const bytes = readFileSync(join(out, src));
  (await decode(bytes)).cornersAre(SEA, BRICK, SAND, GRASS);
  assert.equal((await sharp(bytes).metadata()).exif, undefined);
});

test('a JPEG of the same name stands in for a HEIC file, unless it was taken at another time', async () => {
  const takenAt = (DateTimeOriginal: string) => jpeg().withExif({ IFD2: { DateTimeOriginal } });
  const { run, slides } = await project({
    'copy/IMG_1.HEIC': files['tiled.heic'],
    'copy/IMG_1.JPG': takenAt('2024:07:01 10:00:00'),
    'two phones/IMG_1.HEIC': files['tiled.heic'],
    'two phones/IMG_1.JPG': takenAt('2024:07:02 18:30:00'),
    'undated/IMG_1.HEIC': files['tiled.heic'],
    'undated/IMG_1.JPG': jpeg(),
  });
  assert.deepEqual((await run()).skipped, []);
  assert.deepEqual(
    slides().map(({ width }) => width),
    [40, 40, 500, 40],
  );
});

test("a camera's .HIF file is served and published", async () => {
  const camera = { 'DSC_1.HIF': files['p3.heif'] };
  (await (await startOrigin(camera)).picture('DSC_1.png')).cornersAre(BRICK, GRASS, SEA, SAND);
  assert.equal((await (await project(camera)).run()).made, 1);
});

test('a server gives up on a decoder that takes an hour, and an export waits for it', async (context) => {
  const { postMessage } = Worker.prototype;
  context.mock.timers.enable({ apis: ['setTimeout'] });
  context.mock.method(Worker.prototype, 'postMessage', function (task) {
    context.mock.timers.tick(60 * 60 * 1000);
    postMessage.call(this, task);
  });
  const slow = { 'a.heic': sideways };
  await (await startOrigin(slow)).refuses('a.jpg', 422, /it took over 30 seconds/);
  const { made, skipped } = await (await project(slow)).run();
  assert.deepEqual([made, skipped], [1, []]);
});
