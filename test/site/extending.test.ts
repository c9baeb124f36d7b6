// The recipe for a feature in docs/architecture.md works as it is written.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { startBrowser, visit } from './support/browser.js';
import { buildCopy } from './support/copy.js';
import { pageWith, ROOT, serve } from './support/servers.js';

it('builds and fetches the feature of the recipe', async (test) => {
  const manual = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');
  const [manifest, api, index, imports] = [...manual.matchAll(/```ts\n([^]*?)```/g)].map(([, code]) => code);
  const copy = buildCopy(test, (folder) => {
    mkdirSync(join(folder, 'src/features/home'));
    for (const [name, code] of Object.entries({ manifest, api, index }))
      writeFileSync(join(folder, `src/features/home/${name}.ts`), code);
    const list = join(folder, 'src/features/list.ts');
    const listed = readFileSync(list, 'utf8')
      .replace(/(ALL_FEATURES = [^\]]*)/, '$1home,')
      .replace(/(APIS = \[)/, '$1HomeApi,');
    writeFileSync(list, imports + listed);
  });
  const read = (file) => readFileSync(join(copy, file), 'utf8');
  assert.equal(JSON.parse(read('package.json')).exports['./home'].default, './dist/features/home/index.js');
  assert.match(read('custom-elements.json'), /A double click goes back/);
  assert.match(read('dist/all.js'), /features\/home\/index\.js/);

  const [browser, site] = await Promise.all([startBrowser(), serve(join(copy, 'dist/cdn'))]);
  test.after(() => Promise.all([browser.close(), site.close()]));
  const slides = '<p style="height:200px">Slide</p>'.repeat(4);
  const page = pageWith(`<image-slider home index="2">${slides}</image-slider>`);
  for (const script of ['image-slider.js', 'image-slider.lazy.js']) {
    site.files.set('/page.html', page.replace('image-slider.js', script));
    const problems = await visit(browser, `${site.url}/page.html`, async (tab) => {
      await tab.waitForNetworkIdle();
      await tab.mouse.click(500, 100, { count: 2 });
      await tab.waitForFunction(() => document.querySelector('image-slider').index === 0);
    });
    assert.deepEqual(problems, []);
  }
});
