// The exported gallery, as its visitors meet it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import type { Page } from 'puppeteer-core';
import sharp from 'sharp';
import { fixture, newFolder, writeFiles } from '../node/origin/harness.js';
import { described } from '../node/origin/metadata.js';
import { picturesShow, startBrowser, visit } from './support/browser.js';
import { ROOT, serve } from './support/servers.js';

const folder = newFolder();
const [photos, out] = [join(folder, 'originals'), join(folder, 'photos')];
const [browser, site] = await Promise.all([startBrowser(), serve(folder)]);
after(() => Promise.all([browser.close(), site.close()]));

const photo = (name: string, caption: string) =>
  sharp(join(ROOT, 'photos', name))
    .resize(500)
    .withXmp(described(caption))
    .jpeg();
await writeFiles(photos, {
  '1 Kaffee.jpg': photo('espresso.jpg', 'Kaffee'),
  '2 Feige.jpg': photo('fig-bowl.jpg', 'Feige'),
  '3.HEIC': fixture('sideways.heic'),
});

function publish(): void {
  const flags = ['--out', out, '--base', '/photos/', '--lang', 'de', '--title', 'Küche & Co'];
  execFileSync(process.execPath, [join(ROOT, 'origin/dist/cli.js'), 'export', photos, ...flags]);
  // As the many hosts that do not add the slash. A path with no extension needs its type spelled out.
  site.files.set('/photos.html', readFileSync(join(out, 'index.html')));
}
publish();

test('served from outside its folder, as at /photos with no slash, it loads, in German', async () => {
  const problems = await visit(browser, `${site.url}/photos.html`, async (page) => {
    await picturesShow((await page.$('image-slider'))!);
    assert.deepEqual(
      [await page.title(), await page.$eval('h1', (each) => each.textContent)],
      ['Küche & Co', 'Küche & Co'],
    );
    await page.click('img');
    await page.waitForSelector('::-p-aria(Schließen)');
    await page.waitForNetworkIdle();
  });
  assert.deepEqual(problems, []);
});

const captionIs = (page: Page, text: string) =>
  page.waitForFunction(
    (text) => {
      const { shadowRoot } = document.querySelector('image-slider')!;
      const caption = shadowRoot?.querySelector('[part=lightbox-caption]');
      return caption?.checkVisibility() && caption.textContent === text;
    },
    {},
    text,
  );

test('it fetches only the scripts that it uses, and a click that comes before them opens its photo', async () => {
  const scripts: string[] = [];
  const problems = await visit(browser, 'about:blank', async (page) => {
    let arrive = () => {};
    const hasClicked = new Promise<void>((resolve) => (arrive = resolve));
    await page.setRequestInterception(true);
    page.on('request', async (request) => {
      const [name] = /(?<=image-slider\.)[^/]*js$/.exec(request.url()) ?? [];
      if (name) scripts.push(name);
      if (name && name !== 'lazy.js') await hasClicked;
      await request.continue();
    });
    await page.goto(`${site.url}/photos/`, { waitUntil: 'domcontentloaded' });
    const tiles = () =>
      page.$$eval('slider-slide > img', (all) =>
        all
          .map((each) => each.getBoundingClientRect())
          .flatMap(({ x, y, right, bottom }) => [x, y, right, bottom]),
      );
    const before = await tiles();
    await page.click('img[alt=Feige]');
    arrive();
    await captionIs(page, 'Feige');
    await page.waitForNetworkIdle();
    await page.keyboard.press('Escape');
    await page.waitForSelector('image-slider >>> dialog[open]', { hidden: true });
    const now = await tiles();
    assert.ok(
      before.length && before.every((edge, at) => Math.abs(edge - now[at]!) < 0.5),
      `${before}, and then ${now}`,
    );
  });
  assert.deepEqual(problems, []);
  assert.ok(scripts.includes('core.js'), `${scripts}`);
  assert.deepEqual(
    scripts.filter((name) => /^(js|all|rows|effects|nested|scroll|embeds)\b/.test(name)),
    [],
  );
});

test("a thumbnail leads to its photo, whose address still opens it once there's a photo before it", async () => {
  let address = '';
  const problems = await visit(browser, `${site.url}/photos/`, async (page) => {
    await picturesShow((await page.$('image-slider'))!);
    await page.click('img');
    await captionIs(page, 'Kaffee');
    const thumbnails = await page.$$('image-slider >>> [part=lightbox-thumbnails] >>> img');
    assert.equal(thumbnails.length, 3);
    await page.waitForFunction((...images) => images.every((each) => each.naturalWidth), {}, ...thumbnails);
    await thumbnails[1]!.asLocator().click();
    await captionIs(page, 'Feige');
    await page.waitForFunction(() => location.hash.startsWith('#view=2-feige-'));
    address = page.url();
    await page.waitForNetworkIdle();
  });

  await writeFiles(photos, { '0 Pinsel.jpg': photo('paintbrushes.jpg', 'Pinsel') });
  publish();
  const later = await visit(browser, address, async (page) => {
    await captionIs(page, 'Feige');
    await page.waitForNetworkIdle();
  });
  assert.deepEqual([...problems, ...later], []);
});

test('opened from the disk, as its owner first sees it, it has all its scripts', async () => {
  const preview = join(folder, 'preview');
  execFileSync(process.execPath, [join(ROOT, 'origin/dist/cli.js'), 'export', photos, '--out', preview]);
  const problems = await visit(browser, pathToFileURL(join(preview, 'index.html')).href, async (page) => {
    await picturesShow((await page.$('image-slider'))!);
    await page.click('img[alt=Feige]');
    await captionIs(page, 'Feige');
    await page.waitForFunction(() => location.hash.startsWith('#view=2-feige-'));
  });
  assert.deepEqual(problems, []);
});
