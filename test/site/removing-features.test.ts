// The test of the design: without a feature's folder and its lines in the lists, the slider builds and works.
import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { expectWorkingSliders, startBrowser, visit } from './support/browser.js';
import { buildCopy } from './support/copy.js';
import { pageWith, serve } from './support/servers.js';

const SLIDER = `<image-slider autoplay interval="60s">${'<p style="height:200px">Slide</p>'.repeat(4)}<slider-progress></slider-progress></image-slider>`;

function remove(feature, copy) {
  rmSync(join(copy, 'src/features', feature), { recursive: true });
  for (const list of ['src/features/list.ts', 'src/defaults.ts'].map((file) => join(copy, file)))
    writeFileSync(list, readFileSync(list, 'utf8').replace(new RegExp(`^.*\\b${feature}.*\\n`, 'gim'), ''));
}

for (const feature of ['autoplay', 'drag']) {
  it(`builds and works without ${feature}`, async (test) => {
    const copy = buildCopy(test, (folder) => remove(feature, folder));
    const [browser, site] = await Promise.all([startBrowser(), serve(join(copy, 'dist/cdn'))]);
    test.after(() => Promise.all([browser.close(), site.close()]));
    site.files.set('/page.html', pageWith(SLIDER));
    const problems = await visit(browser, `${site.url}/page.html`, async (page) => {
      const autoplay = await page.$eval('image-slider', ({ playing }) => playing);
      await page.mouse.move(700, 60);
      await page.mouse.down();
      await page.mouse.move(300, 60, { steps: 4 });
      await page.mouse.up();
      const drag = await page.$eval('image-slider', ({ index }) => index > 0);
      assert.deepEqual({ autoplay, drag }, { autoplay: true, drag: true, [feature]: false });
      await expectWorkingSliders(page);
    });
    assert.deepEqual(problems, []);
  });
}
