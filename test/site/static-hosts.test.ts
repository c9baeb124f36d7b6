// Galleries and sites for a host that serves only files.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, test } from 'node:test';
import sharp from 'sharp';
import { build } from 'vite';
import { imageOrigin } from '../../origin/src/vite.js';
import { withIptc } from '../node/origin/metadata.js';
import { expectWorkingSliders, picturesShow, startBrowser, visit } from './support/browser.js';
import { pageWith, ROOT, serve } from './support/servers.js';

const CLI = join(ROOT, 'origin/dist/cli.js');
const CAPTION = '<b>Fish</b> & "chips" {{ é }}';
const folder = mkdtempSync(join(tmpdir(), 'image-slider-static-'));
const [photos, out] = [join(folder, 'photos'), join(folder, 'sub/site')];
const [browser, site] = await Promise.all([startBrowser(), serve(folder)]);
after(async () => {
  await Promise.all([browser.close(), site.close()]);
  rmSync(folder, { recursive: true });
});

const run = (...args) => spawnSync(process.execPath, [CLI, 'export', ...args], { encoding: 'utf8' });
const slides = () => JSON.parse(readFileSync(join(out, 'slides.json'), 'utf8'));
const images = () => readdirSync(join(out, 'images'));
const photo = () => sharp(join(ROOT, 'photos/espresso.jpg')).resize(900, 600);
const xmp = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:Iptc4xmpCore="http://iptc.org/std/Iptc4xmpCore/1.0/xmlns/">
  <dc:description><rdf:Alt><rdf:li xml:lang="x-default">${CAPTION.replace('&', '&amp;').replaceAll('<', '&lt;')}</rdf:li></rdf:Alt></dc:description>
  <Iptc4xmpCore:AltTextAccessibility><rdf:Alt><rdf:li xml:lang="x-default">A cup</rdf:li></rdf:Alt></Iptc4xmpCore:AltTextAccessibility>
  </rdf:Description></rdf:RDF></x:xmpmeta>`;

mkdirSync(join(photos, 'trip 1'), { recursive: true });
await photo().withXmp(xmp).toFile(join(photos, 'IMG 2.JPG'));
await photo()
  .withExif({
    IFD0: { ImageDescription: 'Upright' },
    IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100' },
  })
  .withMetadata({ orientation: 6 })
  .toFile(join(photos, 'IMG 10.jpg'));
writeFileSync(join(photos, 'trip 1/a#1.jpeg'), withIptc(await photo().toBuffer(), { 120: 'From IPTC' }));
await photo()
  .withExif({ IFD0: { ImageDescription: 'OLYMPUS DIGITAL CAMERA' } })
  .toFile(join(photos, 'trip 1/写真.jpg'));
for (const name of ['broken.jpg', '._IMG 2.JPG', 'notes.txt'])
  writeFileSync(join(photos, name), 'no picture');

test('export names the file that it cannot read, and describes the rest in order', async () => {
  const { status, stdout, stderr } = run(photos, '--out', out);
  assert.deepEqual([status, stderr.match(/Skipped \S+/g)], [1, ['Skipped broken.jpg:']]);
  assert.match(stdout, /5\/5[^]*4 made, 0 unchanged, 1 skipped/);
  assert.deepEqual(
    slides().map(({ alt, caption, width }) => [alt, caption, width]),
    [
      ['A cup', CAPTION, 900],
      ['Upright', 'Upright', 600],
      ['From IPTC', 'From IPTC', 900],
      ['', undefined, 900],
    ],
  );
  for (const file of images().filter((name) => name.endsWith('.webp'))) {
    const { exif, xmp } = await sharp(join(out, 'images', file)).metadata();
    assert.deepEqual([exif, xmp], [undefined, undefined]);
  }
});

test('its gallery works under a sub-path, shifts nothing, and keeps a caption as text', async () => {
  const problems = await visit(browser, `${site.url}/sub/site/`, async (page) => {
    await page.waitForFunction(() => [...document.images].every((each) => each.naturalWidth));
    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().length;
    });
    await page.click('img');
    const caption = await page.waitForSelector('slider-lightbox >>> [part=lightbox-caption]', {
      visible: true,
    });
    assert.deepEqual([shifts, await caption!.evaluate((each) => each.textContent)], [0, CAPTION]);
    await page.waitForNetworkIdle();
  });
  assert.deepEqual(problems, []);
});

test('a page beside it shows slides.json, as the docs say', async () => {
  const [, recipe] = /```js\n(slider\.items[^]*?)```/.exec(
    readFileSync(join(ROOT, 'docs/export.md'), 'utf8'),
  )!;
  site.files.set(
    '/sub/site/own.html',
    pageWith(`<image-slider id="slider"></image-slider><script type="module">${recipe}</script>`),
  );
  const problems = await visit(browser, `${site.url}/sub/site/own.html`, async (page) => {
    await page.waitForSelector('slider-slide');
    await expectWorkingSliders(page);
  });
  assert.deepEqual(problems, []);
});

test('a second run does only what has changed, and takes away what has gone', async () => {
  const kept = join(out, slides()[0].src);
  const written = statSync(kept).mtimeMs;
  for (const name of ['broken.jpg', 'trip 1/写真.jpg']) rmSync(join(photos, name));
  await photo().flop().toFile(join(photos, 'IMG 10.jpg'));
  writeFileSync(join(out, 'images/mine.txt'), '');
  const { status, stdout } = run(photos, '--out', out, '--base', '/my photos');
  assert.match(stdout, /1 made, 2 unchanged, 0 skipped/);
  assert.deepEqual([status, statSync(kept).mtimeMs, images().length], [0, written, 3 * 5 + 1]);
  assert.match(slides()[0].src, /^\/my%20photos\/images\//);
});

test('a run that is killed leaves whole files, and the next one finishes', async () => {
  const target = join(folder, 'killed');
  const child = spawn(process.execPath, [CLI, 'export', join(ROOT, 'photos'), '--out', target]);
  await once(child.stdout, 'data');
  child.kill('SIGKILL');
  await once(child, 'exit');
  for (const file of readdirSync(join(target, 'images')).filter((name) => name.endsWith('.webp')))
    await sharp(join(target, 'images', file))
      .raw()
      .toBuffer();
  assert.match(run(join(ROOT, 'photos'), '--out', target).stdout, /[1-9]\d* unchanged, 0 skipped/);
});

test('export refuses to write among the originals', () => {
  symlinkSync(photos, join(folder, 'link'));
  const before = readdirSync(photos);
  for (const target of [photos, join(photos, 'site'), join(folder, 'link/site')])
    assert.match(run(photos, '--out', target).stderr, /would write among the originals/);
  assert.deepEqual(readdirSync(photos), before);
});

test('a Vite build has files for transformed slides, and for addresses in its HTML', async () => {
  const root = join(folder, 'vite');
  mkdirSync(root);
  writeFileSync(
    join(root, 'index.html'),
    `<!doctype html><link rel="icon" href="data:,"><script type="module">import ${JSON.stringify(join(ROOT, 'dist/index.js'))}</script>
    <image-slider aria-label="Cups" columns="2" image-base="/media">
      <slider-slide src="2.jpg" alt="" transformation="c_fill,w_30,h_60"></slider-slide>
      <img src="/media/image/upload/c_fill,w_40,h_20/2.jpg" alt="" width="40" height="20">
    </image-slider>`,
  );
  mkdirSync(join(root, 'photos'));
  await sharp(join(ROOT, 'photos/espresso.jpg')).toFile(join(root, 'photos/2.jpg'));
  const outDir = join(folder, 'sub/built');
  await build({
    root,
    base: './',
    logLevel: 'error',
    plugins: [imageOrigin({ root: 'photos' })],
    build: { outDir },
  });
  const problems = await visit(browser, `${site.url}/sub/built/`, async (page) => {
    await picturesShow((await page.$('image-slider'))!);
    const size = (selector) => page.$eval(selector, (image) => [image.naturalWidth, image.naturalHeight]);
    assert.deepEqual(await size('slider-slide >>> [part=image]'), [30, 60]);
    assert.deepEqual(await size('image-slider > img'), [40, 20]);
  });
  assert.deepEqual(problems, []);
});

test('the server answers /health, and with --log prints a line for each request', async (context) => {
  const child = spawn(process.execPath, [CLI, photos, '--port', '0', '--log']);
  context.after(() => child.kill());
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const [origin] = /http:\S+/.exec((await lines.next()).value)!;
  for (const [path, status] of [
    ['/health', 200],
    ['/image/upload/none.jpg', 404],
  ]) {
    assert.equal((await fetch(origin + path)).status, status);
    assert.match((await lines.next()).value, new RegExp(`Z GET ${path} ${status} \\d+ms$`));
  }
});
