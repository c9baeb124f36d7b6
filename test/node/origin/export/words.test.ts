// Where a caption comes from.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { crc32, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { readExif } from '../../../../origin/src/metadata/exif.js';
import { readIptc } from '../../../../origin/src/metadata/iptc.js';
import { pngBlocks } from '../../../../origin/src/metadata/png.js';
import { Xmp } from '../../../../origin/src/metadata/xmp.js';
import { RED, solid, writeFiles } from '../harness.js';
import { described, packet, withIptc, xmp } from '../metadata.js';
import { jpeg, project, withoutPermission } from './project.js';

const withDescription = (text: string, more = {}) =>
  jpeg().withExif({ IFD0: { ImageDescription: text, ...more } });
const titled = xmp({ 'dc:title': { 'x-default': 'Harbour' } });

async function captionsOf(photos: Parameters<typeof writeFiles>[1][string][], extension = 'jpg') {
  const { run, slides } = await project(
    Object.fromEntries(photos.map((photo, at) => [`${at}.${extension}`, photo])),
  );
  assert.deepEqual((await run()).skipped, []);
  return slides().map(({ alt, caption = '' }) => (assert.equal(alt, caption), caption));
}

const FILLERS =
  `dav|_cuva|oznor|SAMSUNG CAMERA PICTURES|Exif_JPEG_PICTURE|Created with GIMP|????|sdr_vivi|rhdr|Exif_JPEG_420
|OLYMPUS DIGITAL CAMERA     |KODAK Digital Still Camera|ACME DIGITAL CAMERA|SONY DSC|DCIM\\100GOPRO|default|IMG_0042.JPG
|<Digimax S500 / Kenox S500>|Processed with VSCO with a6 preset|fbthdr|oznorWO|smart|Back Camera|DCF 1.0
|Maker:L,Date:2017-10-6,Ver:6,Lens:Kan03,Act:Lar02,E-Y`.split(/\n?\|/);

test('what a device wrote is no caption, in EXIF or copied to XMP', async () => {
  const photos = FILLERS.flatMap((text) => [
    withDescription(text),
    jpeg().withXmp(described(text.replace('<', '&lt;'))),
  ]);
  photos.push(withDescription('Acme Z5', { Make: 'ACME', Model: 'Z5' }));
  assert.deepEqual(
    await captionsOf(photos),
    photos.map(() => ''),
  );
});

test('what a person wrote is kept, though it is short or speaks of a camera', async () => {
  const texts = [
    'Grandpa with his first digital camera',
    'My digital camera',
    'Dave',
    'Vivi',
    'Smart',
    'cat',
    'Why?',
    '1984',
    '🎂',
    'R&D',
  ];
  assert.deepEqual(
    await captionsOf(texts.map((text) => jpeg().withXmp(described(text.replace('&', '&amp;'))))),
    texts,
  );
});

test('any field that a person fills in comes before the EXIF description', async () => {
  const camera = () => withDescription('a mode that no list knows');
  const plain = await camera().toBuffer();
  const captions = await captionsOf([
    camera().withXmp(titled),
    camera().withXmp(packet('', 'photoshop:Headline="As an attribute"')),
    camera().withXmp(packet('<photoshop:Headline>As an element</photoshop:Headline>')),
    withIptc(plain, { 25: 'keyword', 105: 'Headline' }),
    withIptc(plain, { 5: 'Title', 120: Buffer.from('\x93K\xe4se\x94', 'latin1') }),
    withIptc(plain, { 5: 'Käse 写真' }),
    withDescription('????', { XPTitle: 'Море' }),
    withDescription('Alone'),
  ]);
  assert.deepEqual(captions, [
    'Harbour',
    'As an attribute',
    'As an element',
    'Headline',
    '“Käse”',
    'Käse 写真',
    'Море',
    'Alone',
  ]);
});

test('XMP is known by its namespaces, and when broken gives way to the next field', async () => {
  const broken = await withDescription('From EXIF').withXmp(titled).toBuffer();
  broken.write('</oops>', broken.indexOf('</rdf:Alt>'));
  const renamed = jpeg().withXmp(titled.replace(/\bdc([:=])/g, 'ns1$1'));
  assert.deepEqual(await captionsOf([renamed, broken]), ['Harbour', 'From EXIF']);
});

test("a PNG's metadata is read after its pixels too", async () => {
  const png = await solid(40, 30, RED).png().toBuffer();
  const chunk = (...parts: (string | Buffer)[]) => {
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    const whole = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
    whole.writeUInt32BE(body.length - 4);
    whole.writeUInt32BE(crc32(body), whole.length - 4);
    return Buffer.concat([png.subarray(0, -12), whole, png.subarray(-12)]);
  };
  const files = [
    chunk('iTXtXML:com.adobe.xmp\0\0\0\0\0', titled),
    chunk('iTXtXML:com.adobe.xmp\0\x01\0\0\0', deflateSync(titled)),
    chunk('tEXtRaw profile type iptc\0\niptc\n8\n1c0278000348696a\n'),
  ];
  assert.deepEqual(await captionsOf(files, 'png'), ['Harbour', 'Harbour', 'Hij']);
});

test('an XMP file beside a photo comes first, and a change to it needs no new picture', async () => {
  const { root, run, slides, addresses } = await project({
    'a.jpg': jpeg().withXmp(described('Inside')),
    'a.xmp': `\ufeff<?xml version="1.0" encoding="UTF-8"?>\r\n${described('Adobe')}`,
    'B.JPG': jpeg(),
    'b.jpg.XMP': Buffer.from(`\ufeff${described('darktable')}`, 'utf16le'),
    'c.jpg': jpeg().withXmp(described('Inside')),
    'c.xmp': 'not XML',
  });
  await run();
  assert.deepEqual(
    slides().map(({ caption }) => caption),
    ['Adobe', 'darktable', 'Inside'],
  );
  const before = addresses();
  await writeFiles(root, { 'a.xmp': described('Reworded') });
  assert.equal((await run()).unchanged, 3);
  assert.deepEqual([slides()[0]!.caption, addresses()], ['Reworded', before]);

  const { skipped } = await withoutPermission([join(root, 'a.xmp')], run);
  assert.match(skipped[0]!.reason, /^the XMP file beside it cannot be read/);
  assert.equal(slides()[0]!.caption, 'Reworded');
});

test('no damage to a block of metadata makes its reader throw', async () => {
  const photo = await withDescription('Red').withXmp(titled).png().toBuffer();
  const samples = [
    photo,
    pngBlocks(photo).exif!,
    Buffer.from(titled),
    withIptc(Buffer.alloc(2), { 120: 'Red' }),
  ];
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(...samples), damage, fc.nat(40), (sample, changes, cut) => {
      const bytes = Buffer.from(sample.subarray(0, Math.max(1, sample.length - cut)));
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      for (const read of [pngBlocks, readExif, readIptc, Xmp.parse]) assert.doesNotThrow(() => read(bytes));
    }),
    { seed: 1, numRuns: 400 },
  );
});
