import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { build } from 'esbuild';
import Slugger from 'github-slugger';
import { isLive, liveMarkupOf } from '../../demo/examples/live.js';
import { shiftsOnArrival } from './support/boxes.js';
import { expectWorkingSliders, startBrowser, visit } from './support/browser.js';
import { addCdnFiles, addSamples, pageWith, ROOT, serveShowcase } from './support/servers.js';

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page: string, language: string) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code);

// The examples lie beside the photos, which they name with no folder.
const site = await serveShowcase();
addCdnFiles(site, '/photos');
addSamples(site, '/photos');
const browser = await startBrowser();
after(() => Promise.all([browser.close(), site.close()]));

function open(markup: string, use: Parameters<typeof visit>[2], script?: null) {
  site.files.set('/photos/example.html', pageWith(markup, script));
  return visit(browser, `${site.url}/photos/example.html`, use);
}

for (const page of PAGES) {
  const examples = blocksOf(page, 'html').filter(isLive);
  for (const [at, markup] of examples.entries()) {
    test(`${page}: example ${at + 1} runs`, async () => {
      assert.deepEqual(await open(liveMarkupOf(markup), expectWorkingSliders), []);
    });

    test(`${page}: example ${at + 1} stays in place when the lazy script comes, and runs`, async () => {
      const check = async (tab) => {
        assert.deepEqual(await shiftsOnArrival(tab), []);
        await expectWorkingSliders(tab);
      };
      assert.deepEqual(await open(liveMarkupOf(markup), check, null), []);
    });
  }

  test(`${page}: its links lead somewhere`, () => {
    const prose = read(page).replace(/```[^]*?```/g, '');
    for (const [, file, fragment] of prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(ROOT, target)), `There is no ${target}.`);
      if (!fragment) continue;
      const slugger = new Slugger();
      const text = read(target).replace(/```[^]*?```/g, '');
      const headings = [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) => slugger.slug(title));
      assert.ok(headings.includes(fragment), `${target} has no heading #${fragment}.`);
    }
  });
}

test('the README lists each page of the manual', () => {
  const unlisted = PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`));
  assert.deepEqual(unlisted, []);
});

test('the feed example asks once while an answer is slow, and loses no item', async () => {
  const feed = blocksOf('docs/data.md', 'js').find((code) => code.includes('fetchAfter'));
  const markup = `<image-slider slide-count="3"></image-slider><script>
    const slider = document.querySelector('image-slider');
    const answers = [];
    const fetchAfter = () => new Promise((resolve) => answers.push(resolve));
    ${feed}
  </script>`;
  const problems = await open(markup, async (page) => {
    await page.waitForFunction('slider.range?.length');
    const counts = await page.evaluate(`(async () => {
      const pictures = Array(3).fill('espresso.jpg');
      slider.items = pictures;
      for (const index of [1, 2, 0, 2]) {
        slider.goTo(index, { animate: false });
        await slider.updateComplete;
      }
      const asked = answers.length;
      answers[0](pictures);
      await new Promise(requestAnimationFrame);
      return [asked, slider.items.length, slider.index];
    })()`);
    assert.deepEqual(counts, [1, 6, 2]);
  });
  assert.deepEqual(problems, []);
});

test('the unpic example asks an image service for the size of the box', async () => {
  const contents = `const slider = document.querySelector('image-slider');${blocksOf('docs/images.md', 'js')[0]}`;
  const { outputFiles } = await build({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false });
  site.files.set('/photos/loader.js', outputFiles[0].text);
  const markup = `<image-slider style="width:700px">
    <slider-slide src="/_next/image?url=%2Fboat.jpg&w=16" alt=""></slider-slide>
  </image-slider><script src="loader.js"></script>`;
  await open(markup, async (page) => {
    const address = await page.waitForFunction(
      () => document.querySelector('slider-slide').shadowRoot?.querySelector('[part=image]')?.src,
    );
    const { searchParams } = new URL(await address.jsonValue());
    assert.deepEqual([searchParams.get('url'), searchParams.get('w')], ['/boat.jpg', '720']);
  });
});
