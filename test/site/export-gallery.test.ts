// The exported gallery, as its visitors meet it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import type { Page } from 'puppeteer-core';
import sharp from 'sharp';
import { exportImages } from '../../origin/src/index.js';
import { fixture, newFolder, RED, solid, writeFiles } from '../node/origin/harness.js';
import { described } from '../node/origin/metadata.js';
import { startBrowser, visit } from './support/browser.js';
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
  'Obst/2 Feige.jpg': photo('fig-bowl.jpg', 'Feige'),
  'Obst/3.HEIC': fixture('sideways.heic'),
  'Weite <i>/Bucht & Berg.jpg': solid(3000, 300, RED).jpeg(),
});

function publish(): void {
  const flags = ['--out', out, '--base', '/photos/', '--lang', 'de', '--title', 'Küche & Co', '--download'];
  execFileSync(process.execPath, [join(ROOT, 'origin/dist/cli.js'), 'export', photos, ...flags]);
  // As the many hosts that do not add the slash. A path with no extension needs its type spelled out.
  site.files.set('/photos.html', readFileSync(join(out, 'index.html')));
}
publish();

const tilesShow = (page: Page) =>
  page.waitForFunction(() => [...document.images].every((each) => each.naturalWidth));

test('served from outside its folder, as at /photos with no slash, it loads, in German', async () => {
  const problems = await visit(browser, `${site.url}/photos.html`, async (page) => {
    await tilesShow(page);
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
      const { shadowRoot } = document.querySelector('slider-lightbox')!;
      const caption = shadowRoot?.querySelector('[part=lightbox-caption]');
      return caption?.checkVisibility() && caption.textContent === text;
    },
    {},
    text,
  );

const addressNames = (page: Page, alt: string) =>
  page.waitForFunction(
    (alt) => location.hash === `#view=${document.querySelector(`figure:has([alt="${alt}"])`)!.id}`,
    {},
    alt,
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
      page.$$eval('figure img', (all) =>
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
    await page.waitForSelector('slider-lightbox >>> dialog[open]', { hidden: true });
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

test('a thumbnail leads to its photo, whose address outlasts a new photo before it, a new caption and new pixels', async () => {
  let address = '';
  const problems = await visit(browser, `${site.url}/photos/`, async (page) => {
    await tilesShow(page);
    await page.click('img');
    await captionIs(page, 'Kaffee');
    const thumbnails = await page.$$('slider-lightbox >>> [part=lightbox-thumbnails] >>> img');
    assert.equal(thumbnails.length, 4);
    await page.waitForFunction((...images) => images.every((each) => each.naturalWidth), {}, ...thumbnails);
    await thumbnails[1]!.asLocator().click();
    await captionIs(page, 'Feige');
    await addressNames(page, 'Feige');
    address = page.url();
    await page.waitForNetworkIdle();
  });

  await writeFiles(photos, {
    '0 Pinsel.jpg': photo('paintbrushes.jpg', 'Pinsel'),
    'Obst/2 Feige.jpg': photo('fig-bowl.jpg', 'Reif').flop(),
  });
  publish();
  const later = await visit(browser, address, async (page) => {
    await captionIs(page, 'Reif');
    await page.waitForNetworkIdle();
  });
  assert.deepEqual([...problems, ...later], []);
});

test('opened from the disk, as its owner first sees it, it has all its scripts', async () => {
  const preview = join(folder, 'preview');
  execFileSync(process.execPath, [join(ROOT, 'origin/dist/cli.js'), 'export', photos, '--out', preview]);
  const problems = await visit(browser, pathToFileURL(join(preview, 'index.html')).href, async (page) => {
    await tilesShow(page);
    await page.click('img[alt=Kaffee]');
    await captionIs(page, 'Kaffee');
    await addressNames(page, 'Kaffee');
  });
  assert.deepEqual(problems, []);
});

test('by keyboard, the index leads to an album, whose panorama shows its name and saves its largest picture', async () => {
  const downloadPath = newFolder();
  const session = await browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath, eventsEnabled: true });
  const saved = new Promise<void>((resolve) =>
    session.on('Browser.downloadProgress', ({ state }) => state !== 'inProgress' && resolve()),
  );
  await visit(browser, `${site.url}/photos/`, async (page) => {
    const names = ['Obst', 'Weite <i>'];
    assert.deepEqual(await page.$$eval('nav a, h2', (all) => all.map((each) => each.textContent)), [
      ...names,
      ...names,
    ]);
    for (const key of ['Tab', 'Tab', 'Enter'] as const) await page.keyboard.press(key);
    await page.waitForSelector('section:last-of-type:target');
    for (const key of ['Tab', 'Enter'] as const) await page.keyboard.press(key);
    await captionIs(page, 'Bucht & Berg.jpg');
    await page.waitForSelector('slider-lightbox >>> img[part=lightbox-image][src$="-1280.webp"]', {
      visible: true,
    });
    await page.locator('::-p-aria(Herunterladen)').click();
    await saved;
  });
  const [file] = readdirSync(downloadPath);
  assert.equal((await sharp(join(downloadPath, file!)).metadata()).width, 3000);
});

test('an address that a site of format 2 gave out opens its photo', async () => {
  const stored = join(folder, 'stored');
  await writeFiles(stored, { 'site.tar.gz': fixture('released-export-2.tar.gz') });
  execFileSync('tar', ['-xzf', 'site.tar.gz'], { cwd: stored });
  await exportImages({ root: join(stored, 'photos'), out: join(stored, 'site') });
  const problems = await visit(browser, `${site.url}/stored/site/#view=boat-e7e7b4dcec2a`, (page) =>
    captionIs(page, 'A boat'),
  );
  assert.deepEqual(problems, []);
});

test('a long album has full rows of uncropped photos, draws only those near the screen, and never changes its height', async () => {
  const shapes = [
    [60, 40],
    [40, 60],
    [64, 36],
    [40, 40],
    [60, 40],
    [200, 40],
    [30, 40],
  ] as const;
  const root = newFolder();
  const files = Array.from({ length: 160 }, (_, at) => [
    `${at}.png`,
    solid(...shapes[at % shapes.length]!, RED).png(),
  ]);
  await writeFiles(root, Object.fromEntries(files));
  await exportImages({ root, out: join(folder, 'long') });
  for (const width of [360, 800, 1300])
    await visit(browser, 'about:blank', async (page) => {
      await page.setViewport({ width, height: 600 });
      await page.goto(`${site.url}/long/`);
      const last = (await page.$('.rows:last-child figure:last-child img'))!;
      const height = () => page.evaluate(() => document.documentElement.scrollHeight);
      const atStart = await height();
      assert.deepEqual(
        await last.evaluate((each) => [
          each.naturalWidth,
          each.checkVisibility({ contentVisibilityAuto: true }),
        ]),
        [0, false],
      );
      await last.scrollIntoView();
      await page.waitForFunction((each) => each.naturalWidth, {}, last);
      assert.equal(await height(), atStart);

      const faults = await page.$$eval('figure img', (all) => {
        const edge = document.querySelector('h1')!.getBoundingClientRect().right;
        const boxes = all.map((each) => each.getBoundingClientRect());
        return boxes.flatMap((box, at) => {
          const shape = Number(all[at]!.getAttribute('width')) / Number(all[at]!.getAttribute('height'));
          const next = boxes[at + 1];
          if (Math.abs(box.width / shape - box.height) > 0.5) return `${at} is cropped`;
          if (!next || Math.abs(next.bottom - box.bottom) < 0.5) return [];
          return Math.abs(box.right - edge) < 1 && next.top > box.bottom ? [] : `${at} ends a ragged row`;
        });
      });
      assert.deepEqual(faults, [], `at ${width} px`);
    });
});
