// The rules for cropping to faces, on pictures whose "faces" are coloured squares that XMP marks.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import sharp from 'sharp';
import { asStored, enclose, inPixels, upright } from '../../../../origin/src/faces/box.js';
import { closeUp, placeOnFaces } from '../../../../origin/src/faces/gravity.js';
import { frame, keepInside } from '../../../../origin/src/plan/geometry.js';
import {
  BLUE,
  GREEN,
  logOf,
  paint,
  RED,
  replacePackage,
  startOrigin,
  WHITE,
  writeFiles,
  type Rgba,
} from '../harness.js';
import { packet, regions } from '../metadata.js';

/** Centre, side and colour. The red decoy is what stands out, and is no face. */
const SQUARES: [x: number, y: number, side: number, Rgba][] = [
  [480, 100, 40, BLUE],
  [380, 120, 20, GREEN],
  [100, 220, 80, RED],
];
const scene = () =>
  paint(
    600,
    300,
    (x, y) =>
      SQUARES.find(
        ([left, top, side]) => Math.max(Math.abs(x + 0.5 - left), Math.abs(y + 0.5 - top)) < side / 2,
      )?.[3] ?? WHITE,
  );
const [large, small, decoy] = SQUARES.map(
  ([x, y, side]) => [x / 600, y / 300, side / 600, side / 300] as const,
);
const marks = regions([[...small], [...large], [...decoy, 'Focus']], [1200, 600]);

const { picture, bytes } = await startOrigin({
  'a.png': scene().withXmp(marks).png(),
  'wall.png': paint(100, 100, () => WHITE).png(),
});

/** The centre and the width of the pixels of a colour. */
function locate({ width, height, at }, colour: Rgba): number[] {
  const [xs, ys] = [new Set<number>(), new Set<number>()];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      if (at(x, y).every((value, channel) => Math.abs(value - colour[channel]) < 128))
        void (xs.add(x), ys.add(y));
  const centre = (places: Set<number>) => (Math.min(...places) + Math.max(...places) + 1) / 2;
  return [centre(xs), centre(ys), xs.size];
}

function assertNear(actual: number[], expected: number[], message = ''): void {
  assert.ok(
    expected.every((value, at) => Math.abs(actual[at] - value) <= 2),
    `${message} ${actual} is not ${expected}`,
  );
}

/** The size of the result, and the centre and the side of the large face in it. */
for (const [chain, size, face] of [
  ['c_fill,g_face,w_50,h_150', '50x150', [25, 50, 20]],
  ['c_fill,g_faces,w_100,h_150', '100x150', [73, 50, 20]],
  ['c_fill,g_auto,w_100,h_150', '100x150', [73, 50, 20]],
  ['c_auto,w_100,h_150', '100x150', [73, 50, 20]],
  // They do not both fit, and between them is only wall.
  ['c_fill,g_faces,w_30,h_150', '30x150', [15, 50, 20]],
  // The crop stops at the picture's edge.
  ['c_lfill,g_face,w_400,h_300', '400x300', [280, 100, 40]],
  ['c_crop,g_face,w_100,h_80,x_50,y_50,z_2', '100x80', [50, 40, 40]],
  ['c_crop,g_face', '72x72', [36, 36, 40]],
  ['c_crop,g_face,ar_2:1,z_0.8', '180x90', [90, 45, 40]],
  ['c_thumb,g_face,w_144,h_144', '144x144', [72, 72, 80]],
  ['c_thumb,g_face,w_144,h_144,z_0.5', '144x144', [72, 72, 40]],
  ['c_thumb,g_face,w_144,h_144,z_1.5', '144x144', [72, 72, 120]],
  ['c_thumb,g_face,w_150,h_150,z_0.01', '150x150', [90, 50, 20]],
  ['c_thumb,g_face,w_72,h_72,dpr_2.0', '144x144', [72, 72, 80]],
  ['c_thumb,g_faces,w_154,h_100', '154x100', [122, 45, 40]],
  ['$g_!face!/c_thumb,g_$g,w_72,h_72', '72x72', [36, 36, 40]],
  ['l_a,c_thumb,g_face,w_72,h_72/fl_layer_apply', '100x100', [50, 50, 40]],
] as const) {
  test(`${chain} frames the faces`, async () => {
    const result = await picture(`${chain}/${chain.startsWith('l_') ? 'wall' : 'a'}.png`);
    assert.equal(result.size, size);
    assertNear(locate(result, BLUE), [...face]);
  });
}

test('a face is cut from a photo that is too large to be served whole', async () => {
  const limited = await startOrigin(
    { 'a.png': scene().withXmp(marks).png() },
    { limits: { outputPixels: 10_000 } },
  );
  assert.equal((await limited.picture('c_crop,g_face/a.png')).size, '72x72');
  await limited.refuses('c_crop,g_face,z_0.1/a.png', 400, /output pixels/);
});

test('faces follow the steps that come before the crop', async () => {
  for (const steps of [
    'w_300',
    'a_90',
    'a_-30',
    'a_hflip',
    'a_vflip.270',
    'c_crop,x_300,y_20,w_280,h_200',
    'c_pad,w_700,h_700,g_south',
    'bo_40px_solid_white/e_trim/bo_40px_solid_white',
    'e_blur:20',
    'c_fill,g_faces,w_300,h_300',
  ])
    assertNear(
      locate(await picture(`${steps}/c_crop,g_face,w_80,h_80/b_white/a.png`), BLUE),
      [40, 40],
      steps,
    );
  // With the large face cut away, the small one is the largest.
  assertNear(
    locate(await picture('c_crop,g_west,w_440,h_300/c_crop,g_face,w_60,h_60/a.png'), GREEN),
    [30, 30],
  );
});

test('marks are turned with the photo, in each EXIF orientation', async () => {
  const turned = [1, 2, 3, 4, 5, 6, 7, 8].map((orientation) => [
    `${orientation}.jpg`,
    scene().withMetadata({ orientation }).withXmp(marks).jpeg(),
  ]);
  const origin = await startOrigin(Object.fromEntries(turned));
  for (const [name] of turned)
    for (const first of ['', 'a_ignore/'])
      assertNear(
        locate(await origin.picture(`${first}c_crop,g_face,w_80,h_80/${name}`), BLUE),
        [40, 40],
        first + name,
      );
});

test("Windows' marks, marks in elements, and marks made on the upright picture are read, with no detector", async (context) => {
  replacePackage(context, '@vladmandic/face-api');
  const log = logOf(context);
  const [x, y, w, h] = large;
  const inElements = Object.entries({ x, y, w, h }).map(
    ([name, value]) => `<stArea:${name}>${value}</stArea:${name}>`,
  );
  const files = {
    'windows.png': scene()
      .withXmp(
        packet(`<MP:RegionInfo><MPRI:Regions><rdf:Bag><rdf:li MPReg:PersonDisplayName="Unplaced"/>
      <rdf:li MPReg:Rectangle="${[x - w / 2, y - h / 2, w, h].join(', ')}"/></rdf:Bag></MPRI:Regions></MP:RegionInfo>`),
      )
      .png(),
    'apple.png': scene()
      .withXmp(
        packet(`<mwg-rs:Regions><mwg-rs:RegionList><rdf:Seq><rdf:li rdf:parseType="Resource">
      <mwg-rs:Area>${inElements.join('')}</mwg-rs:Area><mwg-rs:Type>Face</mwg-rs:Type></rdf:li></rdf:Seq></mwg-rs:RegionList></mwg-rs:Regions>`),
      )
      .png(),
    'shown.png': scene().rotate(-90).withMetadata({ orientation: 6 }).withXmp(marks).png(),
  };
  const origin = await startOrigin(files);
  for (const name of Object.keys(files))
    assertNear(locate(await origin.picture(`c_thumb,g_face,w_72,h_72/${name}`), BLUE), [36, 36, 40], name);
  assert.deepEqual(log, []);
});

test('marks that make no sense, or were made before a crop, count as none', async (context) => {
  replacePackage(context, '@vladmandic/face-api');
  logOf(context);
  const origin = await startOrigin({
    'none.png': scene().png(),
    'stale.png': scene()
      .withXmp(regions([[...large]], [600, 600]))
      .png(),
    'odd.png': scene()
      .withXmp(
        regions([
          [2, 0.5, 0.1, 0.1],
          [0.5, 0.5, 0, 0],
          [NaN, 0.5, 0.1, 0.1],
          [0.5, 0.5, 1e9, 1],
        ]),
      )
      .png(),
  });
  const crop = (name: string) => origin.bytes(`c_thumb,g_face,w_50,h_100/${name}.png`);
  for (const name of ['stale', 'odd']) assert.deepEqual(await crop(name), await crop('none'), name);
});

test('marks in an XMP file beside the photo come first, and a change to it is noticed', async () => {
  const origin = await startOrigin({
    'a.png': scene().withXmp(marks).png(),
    'a.png.xmp': regions([[...small]]),
    'b.png': scene().withXmp(marks).png(),
  });
  const crop = (name: string) => origin.picture(`c_thumb,g_face,w_72,h_72/${name}`);
  (await crop('a.png')).shows(36, 36, GREEN);
  await writeFiles(origin.root, { 'a.png.xmp': regions([[...decoy]]) });
  (await crop('a.png')).shows(36, 36, RED);
  symlinkSync('a.png.xmp', join(origin.root, 'b.xmp'));
  (await crop('b.png')).shows(36, 36, BLUE);
  await origin.refuses('a.png.xmp', 404, /not found/);
});

test('no mark is published, and a zoom of any size is served', async () => {
  assert.equal(
    (await sharp(await bytes('c_thumb,g_face,w_50,h_50,z_100000/a.png')).metadata()).xmp,
    undefined,
  );
});

const share = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const side = fc.integer({ min: 50, max: 6000 });
const sizes = fc.record({ width: side, height: side });
const faces = fc.record({
  left: share(0, 0.9),
  top: share(0, 0.9),
  width: share(0.02, 0.1),
  height: share(0.02, 0.1),
});

test('a thumbnail has the size asked for, and holds every face whenever its shape allows', () => {
  fc.assert(
    fc.property(sizes, sizes, fc.array(faces, { minLength: 1, maxLength: 5 }), (photo, box, found) => {
      const request = { mode: 'thumb', ...box };
      const usual = frame(photo, request);
      const framing = closeUp(photo, found, request, usual);
      const { scaled, canvas } = framing;
      assert.deepEqual(canvas, { ...box });
      const corner = keepInside(scaled, canvas, placeOnFaces(framing, found));
      assert.ok(scaled.width >= canvas.width && scaled.height >= canvas.height);
      const { left, top, width, height } = inPixels(enclose(found), scaled);
      const widest = inPixels(enclose(found), usual.scaled);
      fc.pre(widest.width < canvas.width - 2 && widest.height < canvas.height - 2);
      assert.ok(left >= corner.left - 2 && left + width <= corner.left + canvas.width + 2);
      assert.ok(top >= corner.top - 2 && top + height <= corner.top + canvas.height + 2);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('turning a face upright can be undone', () => {
  fc.assert(
    fc.property(faces, fc.integer({ min: 1, max: 8 }), (face, orientation) => {
      const back = asStored(upright(face, orientation), orientation);
      for (const key of Object.keys(face)) assert.ok(Math.abs(back[key] - face[key]) < 1e-9);
    }),
    { seed: 1 },
  );
});
