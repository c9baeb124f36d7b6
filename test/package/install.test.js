import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildApp, GIT_URL, TARBALL } from './support/install.js';
import { PHOTO_FILE, serve } from './support/server.js';
import { run } from './support/shell.js';
import { visit } from './support/visitor.js';

async function runsSlideshow(test, url) {
  const visitor = await visit(test, url);
  await visitor.sees('A B');
  await visitor.clickArrow('next');
  await visitor.sees('B C');
  const image = await visitor.page.waitForSelector('slider-slide:last-child >>> [part=image]');
  await visitor.waitFor(() => image.evaluate(({ naturalWidth }) => naturalWidth > 0), true);
  assert.deepEqual(visitor.complaints, []);
}

/** Installs the package from `source` into the app with no framework, and runs that in every way. */
function itRunsWithoutFramework(source) {
  let folder, warnings;
  before(async () => ({ folder, warnings } = await buildApp(['plain'], { source })));

  it('builds with no warning', () => assert.equal(warnings, ''));

  it('runs in the Vite app', async (test) => {
    const { origin } = await serve(test, join(folder, 'dist'));
    await runsSlideshow(test, origin);
  });

  it('has arrows and dots with no script, once the CDN stylesheet is the one imported', async (test) => {
    const root = join(folder, 'no-script');
    const slides = [...'ABC'].map((name) => `<p style="height:200px">${name}</p>`).join('');
    mkdirSync(root);
    writeFileSync(
      join(root, 'index.html'),
      `<!doctype html><script type="module">import 'image-slider-element/dist/cdn/image-slider.css';</script>
      <image-slider id="gallery" arrows-side="inside" style="width:600px">${slides}</image-slider>`,
    );
    await run(folder, 'npx', 'vite', 'build', 'no-script');
    const { origin } = await serve(test, join(root, 'dist'));
    const visitor = await visit(test, origin, { scripts: false });
    const { x, y, height } = await (await visitor.page.$('#gallery')).boundingBox();
    // Such a page has no animation frames to wait on.
    visitor.frame = () => visitor.page.screenshot();
    await visitor.frame();
    await visitor.page.mouse.click(x + 566, y + 100);
    await visitor.sees('B');
    await visitor.page.mouse.click(x + 324, y + height - 22);
    await visitor.sees('C');
  });

  it('runs from a script tag', async (test) => {
    const { origin } = await serve(test, folder);
    await runsSlideshow(test, `${origin}/script-tag.html`);
  });

  it('runs from a module script tag', async (test) => {
    const page = readFileSync(join(folder, 'script-tag.html'), 'utf8');
    writeFileSync(join(folder, 'module-tag.html'), page.replace('<script', '<script type="module"'));
    const { origin } = await serve(test, folder);
    await runsSlideshow(test, `${origin}/module-tag.html`);
  });

  it('runs from a script tag on file://', async (test) => {
    for (const name of 'ABC') copyFileSync(PHOTO_FILE, join(folder, `${name}.jpg`));
    await runsSlideshow(test, pathToFileURL(join(folder, 'script-tag.html')).href);
  });
}

describe('installed from a git URL', () => itRunsWithoutFramework(GIT_URL));
describe('installed from the tarball', () => itRunsWithoutFramework(TARBALL));
