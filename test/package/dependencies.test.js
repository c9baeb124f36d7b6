// What comes along with each package, and what it leaves alone.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { install, newFolder, ORIGIN_TARBALL, TARBALL } from './support/install.js';
import { CHECKOUT, run } from './support/shell.js';

const FIXTURES = join(CHECKOUT, 'test/node/origin/fixtures');
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

async function newProject(name, ...packages) {
  const folder = newFolder(name);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  await install(folder, ...packages);
  return folder;
}

/** Every package in the project, at any depth, as npm has recorded it. */
const installedIn = (folder) =>
  Object.entries(readJson(folder, 'package-lock.json').packages)
    .filter(([path]) => path)
    .map(([path, entry]) => ({ ...entry, path, name: path.split('node_modules/').at(-1) }));

const namesOf = (packages) => packages.map(({ name }) => name);

describe('the slider', () => {
  it('brings Lit alone, and runs no install script', async () => {
    const packages = installedIn(await newProject('alone', TARBALL));
    assert.deepEqual(
      namesOf(packages).filter((name) => !/^(lit\b|@lit\b|@types\/trusted-types$)/.test(name)),
      ['image-slider-element'],
    );
    assert.deepEqual(namesOf(packages.filter(({ hasInstallScript }) => hasInstallScript)), []);
  });

  it('installs beside an older sharp, Vue and React, and moves none of their packages', async () => {
    const folder = await newProject('older', 'sharp@~0.34.0', 'vue@~3.4.0', 'react@17');
    const versions = () => installedIn(folder).map(({ path, version }) => `${path}@${version}`);
    const earlier = versions();
    await install(folder, TARBALL, ORIGIN_TARBALL);
    const later = new Set(versions());
    assert.deepEqual(
      earlier.filter((each) => !later.has(each)),
      [],
    );
  });
});

describe('both tarballs in an empty folder', () => {
  let folder;
  before(async () => {
    folder = newFolder('both');
    await install(folder, '--prefix', '.', TARBALL, ORIGIN_TARBALL);
    cpSync(join(FIXTURES, 'admiral.jpg'), join(folder, 'photos/admiral.jpg'));
    cpSync(join(FIXTURES, 'sideways.heic'), join(folder, 'photos/IMG_1.HEIC'));
  });

  const inNode = (script) => run(folder, process.execPath, '--input-type=module', '--eval', script);

  it('bring no face detector and no Vite', () => {
    assert.deepEqual(
      namesOf(installedIn(folder)).filter((name) => /face-api|tensorflow|^vite$/.test(name)),
      [],
    );
  });

  it('export a JPEG and a HEIC photo as a gallery', async () => {
    await run(folder, 'npx', '--no', '--', 'image-slider-origin', 'export', 'photos', '--out', 'site');
    const slides = readJson(folder, 'site/slides.json');
    assert.equal(slides.length, 2);
    assert.equal(slides[1].caption, 'Vier Felder, hochkant');
    const page = readFileSync(join(folder, 'site/index.html'), 'utf8');
    const [, script] = /<script src="([^"]+)"/.exec(page);
    for (const file of [...slides.map(({ src }) => src), script, 'image-slider.lightbox.js'])
      assert.ok(existsSync(join(folder, 'site', file)), file);
  });

  it('crop a photo, and say what to install for faces', async () => {
    const { stdout, stderr } = await inNode(`
      import { createImageOrigin } from 'image-slider-origin';
      const origin = createImageOrigin({ root: 'photos', cacheBytes: 0 });
      const { status, headers } = await origin(new Request('http://localhost/c_fill,g_face,w_90,h_30/admiral.jpg'));
      console.log(status, headers.get('content-type'));`);
    assert.equal(stdout, '200 image/jpeg\n');
    assert.match(stderr, /^image-slider-origin: .*npm install @vladmandic\/face-api.*\n$/);
  });

  it('have the Vite plugin', async () => {
    const { stdout } = await inNode(`
      import { imageOrigin } from 'image-slider-origin/vite';
      console.log(imageOrigin({ root: 'photos' }).name);`);
    assert.equal(stdout, 'image-slider-origin\n');
  });
});
