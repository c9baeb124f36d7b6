// The examples in the docs do what they are there for.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { startBrowser, visit } from './support/browser.js';
import { addCdnFiles, pageWith, ROOT, serve } from './support/servers.js';

const site = await serve(join(ROOT, 'photos'));
addCdnFiles(site);
const browser = await startBrowser();
after(() => Promise.all([browser.close(), site.close()]));

const recipe = (page, word) =>
  [...readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(/```\w+\n([^]*?)```/g)]
    .map(([, code]) => code)
    .find((code) => code.includes(word));

async function open(html, use) {
  site.files.set('/recipe.html', html);
  assert.deepEqual(await visit(browser, `${site.url}/recipe.html`, use), []);
}

test('a popover and a dialog in a slide lie above the section that follows', async () => {
  const section = '<section style="position:relative;z-index:9;height:2000px;background:white"></section>';
  await open(pageWith(recipe('layout.md', 'popover') + section), async (page) => {
    for (const [label, id] of [
      ['Sizes', 'sizes'],
      ['Terms', 'terms'],
    ]) {
      await page.click(`button::-p-text(${label})`);
      assert.equal(
        await page.evaluate(() => document.elementFromPoint(innerWidth / 2, innerHeight / 2).id),
        id,
      );
      await page.keyboard.press('Escape');
    }
  });
});

test('a morphing refresh keeps the slide, unless the new HTML names another', async () => {
  const markup = (word, more = '') =>
    `<main><image-slider ${more}><p>a</p><p>${word}</p></image-slider></main>`;
  await open(pageWith(markup('b')), async (page) => {
    await page.addScriptTag({ path: join(ROOT, 'node_modules/idiomorph/dist/idiomorph.js') });
    await page.click('image-slider >>> [part=next]');
    const refresh = (html) =>
      page.evaluate(async (html) => {
        globalThis.Idiomorph.morph(document.querySelector('main'), html);
        const slider = document.querySelector('image-slider');
        await slider.updateComplete;
        return [slider.visibleSlides[0].textContent, slider.getAttribute('index')];
      }, html);
    assert.deepEqual(await refresh(markup('new')), ['new', '1']);
    assert.deepEqual(await refresh(markup('newer')), ['newer', '1']);
    assert.deepEqual(await refresh(markup('newest', 'index="0"')), ['a', '0']);
  });
});

test('links turn the pages with no script', async () => {
  await open(
    pageWith(recipe('install.md', 'class="turn"')).replace(/<script.*?<\/script>/, ''),
    async (page) => {
      for (const [label, id] of [
        ['Next', 'step-2'],
        ['Previous', 'step-1'],
      ]) {
        const scroll = await page.evaluateHandle(() => ({
          ended: new Promise((done) =>
            document.querySelector('image-slider').addEventListener('scrollend', done),
          ),
        }));
        await page.click(`a::-p-text(${label})`);
        await scroll.evaluate(({ ended }) => ended);
        assert.equal(await page.$eval(`#${id}`, (slide) => slide.getBoundingClientRect().left), 8);
      }
    },
  );
});

test('logos in a ticker are not cropped to the tallest', async () => {
  const logos = [24, 80]
    .map((height) => `<img src="espresso.jpg" alt="" width="150" height="${height}">`)
    .join('');
  await open(
    pageWith(`<image-slider aria-label="Logos" ticker columns="auto">${logos}</image-slider>`),
    async (page) => {
      await page.waitForSelector('image-slider >>> [part=play]', { visible: true });
      assert.equal(await page.$eval('img', (logo) => getComputedStyle(logo).objectFit), 'contain');
    },
  );
});

test('a controller keeps a caption up to date', async () => {
  await open(pageWith(recipe('extending.md', 'CaptionController')), async (page) => {
    await page.waitForSelector('#caption::-p-text(A sunset from a summit)');
    await page.click('image-slider >>> [part=next]');
    await page.waitForSelector('#caption::-p-text(A ridge in autumn)');
  });
});

test('the pause button of the full-screen hero stops its zoom', async () => {
  await open(pageWith(recipe('recipes.md', 'class="cover"').replace(/<video.*/, '')), async (page) => {
    const isZooming = () =>
      document
        .querySelector('img')
        .getAnimations()
        .some(({ playState }) => playState === 'running');
    await page.waitForFunction(isZooming);
    await page.click('image-slider >>> [part=play]');
    await page.waitForFunction(`!(${isZooming})()`, { timeout: 3000 });
  });
});
