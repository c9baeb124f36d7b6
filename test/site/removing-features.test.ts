// The test of the design: without a feature's folder and its lines in the lists, the slider builds and works.
import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { expectWorkingSliders, startBrowser, visit } from './support/browser.js';
import { buildCopy } from './support/copy.js';
import { pageWith, ROOT, serve } from './support/servers.js';

const SLIDER = `<image-slider autoplay interval="60s">${'<p style="height:200px">Slide</p>'.repeat(4)}<slider-progress></slider-progress></image-slider>`;

function remove(feature, copy) {
  rmSync(join(copy, 'src/features', feature), { recursive: true });
  for (const list of ['src/features/list.ts', 'src/defaults.ts'].map((file) => join(copy, file)))
    writeFileSync(list, readFileSync(list, 'utf8').replace(new RegExp(`^.*\\b${feature}.*\\n`, 'gim'), ''));
}

/** Whether the slider of a build plays, and can be dragged. */
async function abilitiesOf(test, root) {
  const [browser, site] = await Promise.all([startBrowser(), serve(join(root, 'dist/cdn'))]);
  test.after(() => Promise.all([browser.close(), site.close()]));
  site.files.set('/page.html', pageWith(SLIDER));
  const abilities = {};
  const problems = await visit(browser, `${site.url}/page.html`, async (page) => {
    await page.waitForSelector('image-slider:state(drawn)');
    abilities.autoplay = await page.$eval('image-slider', ({ playing }) => playing);
    await page.mouse.move(700, 60);
    await page.mouse.down();
    await page.mouse.move(300, 60, { steps: 4 });
    await page.mouse.up();
    abilities.drag = await page.$eval('image-slider', ({ index }) => index > 0);
    await expectWorkingSliders(page);
  });
  assert.deepEqual(problems, []);
  return abilities;
}

it('builds and works without autoplay, which is fetched, and without drag, which is in the core', async (test) => {
  const copy = buildCopy(test, (folder) =>
    ['autoplay', 'drag'].forEach((feature) => remove(feature, folder)),
  );
  assert.deepEqual(await abilitiesOf(test, ROOT), { autoplay: true, drag: true });
  assert.deepEqual(await abilitiesOf(test, copy), { autoplay: false, drag: false });
});
