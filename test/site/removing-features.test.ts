// The test of the design: without a feature's folder and its line in the list, the slider builds and works.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { expectWorkingSliders, startBrowser, visit } from './support/browser.js';
import { pageWith, ROOT, serve } from './support/servers.js';

const SLIDER = `<image-slider autoplay interval="60s">${'<p style="height:200px">Slide</p>'.repeat(4)}<slider-progress></slider-progress></image-slider>`;

function buildWithout(feature, copy) {
  for (const name of ['src', 'scripts', 'package.json', 'tsconfig.json']) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  rmSync(join(copy, 'src/features', feature), { recursive: true });
  const list = join(copy, 'src/features/index.ts');
  writeFileSync(list, readFileSync(list, 'utf8').replace(`import './${feature}/index.js';`, ''));
  execFileSync(process.execPath, ['scripts/build.js'], { cwd: copy });
}

for (const feature of ['autoplay', 'drag']) {
  it(`builds and works without ${feature}`, async (test) => {
    const copy = mkdtempSync(join(tmpdir(), 'image-slider-without-'));
    test.after(() => rmSync(copy, { recursive: true }));
    buildWithout(feature, copy);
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
