// What the dev server shows, a build with imageOrigin() shows from a plain file server, or it says why not.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, beforeEach, test } from 'node:test';
import type { Page } from 'puppeteer-core';
import sharp from 'sharp';
import { build, createLogger, createServer, preview } from 'vite';
import { imageOrigin } from '../../origin/src/vite.js';
import { replacePackage } from '../node/origin/harness.js';
import { regions } from '../node/origin/metadata.js';
import { startBrowser, visit } from './support/browser.js';
import { ROOT, serve } from './support/servers.js';

const root = mkdtempSync(join(tmpdir(), 'image-slider-vite-'));
const [browser, site] = await Promise.all([startBrowser(), serve(join(root, 'out'))]);
after(async () => {
  await Promise.all([browser.close(), site.close()]);
  rmSync(root, { recursive: true });
});

// The one face here is marked, so the detector would only take time.
beforeEach((context) => replacePackage(context, '@vladmandic/face-api'));

function put(name: string, content: string | Buffer): void {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), content);
}

/** Each is known by its width, which is under the narrowest that a build makes. */
const PHOTOS = {
  'a.jpg': 11,
  'a.png': 12,
  'b.jpg': 13,
  'v2/e.jpg': 14,
  'UP.JPG': 15,
  'cafe\u0301.jpg': 16,
  'my pic (1).jpg': 17,
  'R&D.jpg': 18,
  '50%25.jpg': 19,
};
for (const [name, width] of Object.entries({ ...PHOTOS, '../public/media/own.png': 20 }))
  put(
    `photos/${name}`,
    await sharp({ create: { width, height: 9, channels: 3, background: 'red' } })
      .png()
      .toBuffer(),
  );

const SOURCES = {
  a: 11,
  'a.png': 12,
  'a.webp': 11,
  'v123/a.jpg': 11,
  'v1/v2/e.jpg': 14,
  'UP.jpg': 15,
  'café.jpg': 16,
  'my%20pic%20(1).jpg': 17,
  'R&amp;D.jpg': 18,
  '50%25.jpg': 19,
  'image/upload/v1/a.jpg': 11,
  '/media/a.jpg': 11,
  '/media/iu/v5/b.jpg?x': 13,
  '/media/image/upload/b.jpg': 13,
};
const slide = (src: string, more = ''): string => `<slider-slide src="${src}" alt="" ${more}></slider-slide>`;
const slider = (slides: string, more = '', base = '/media'): string =>
  `<image-slider aria-label="Photos" image-base="${base}" preload="20" ${more}>${slides}</image-slider>`;
const printed = (html: string, into = 'host'): string =>
  `<div id="host"></div><script type="module">${into}.innerHTML = ${JSON.stringify(html)}</script>`;
const everySource = slider(
  Object.keys(SOURCES)
    .map((src) => slide(src))
    .join(''),
);
const withFull = slider(slide('a.jpg', 'full="b.jpg"'), 'lightbox');

/** The markup, and the widths of the pictures in it. */
const PAGES: Record<string, [string, number[]]> = {
  sources: [everySource, Object.values(SOURCES)],
  'printed-sources': [printed(everySource), Object.values(SOURCES)],
  'printed-address': [printed(slider(slide('/media/w_3/b.jpg'))), [3]],
  shadow: [printed(slider(slide('b.jpg')), `host.attachShadow({ mode: 'open' })`), [13]],
  base: [slider(slide('b.jpg'), '', '%BASE_URL%media') + '<img src="%BASE_URL%media/w_5/a.jpg">', [13, 5]],
  'deep/transformed': [
    slider(slide('b.jpg', 'transformation="w_5"') + slide('b.jpg') + slide('/media/w_6/b.jpg')) +
      slider(slide('R&amp;D.jpg') + slide('R&amp;D.jpg', 'transformation="w_8"'), 'transformation="w_7"'),
    [5, 13, 6, 7, 8],
  ],
  addresses: [
    `<img src="/media/image/upload/w_2/my%20pic%20(1).jpg"><img src='/media/image/upload/w_3/R&AMP;D&period;jpg'>
    <img src=/media/w_4/a.jpg><img alt="a > b" src="/media/iu/w_5/a.jpg"><img src="/media/own.png">
    <img srcset="/media/c_fill,w_6,h_6/a.jpg 1x, /media/w_12/a.jpg 2x">
    <link rel="stylesheet" href="/look.css"><p class="a">a<p class="b">b<p class="c">c
    <style>.c { background: url('/media/w_9/my pic (1).jpg') }</style>
    <p style="background: url(&quot;/media/w_10/R&amp;D.jpg&quot;)"><code>"/media/image/upload/a.jpg"</code>`,
    [2, 3, 4, 5, 20, 6],
  ],
};
const OTHER_PAGES = {
  full: withFull,
  'printed-full': printed(withFull),
  missing: `${slider(slide('none.jpg'))}<img src="/media/e_none/a.jpg">`,
  'printed-missing': printed(slider(slide('gone.jpg') + slide('b.jpg', 'transformation="w_3"'))),
};
const bodies = [
  ...Object.entries(PAGES).map(([name, [body]]) => [name, body]),
  ...Object.entries(OTHER_PAGES),
];
put('main.js', `import ${JSON.stringify(join(ROOT, 'dist/all.js'))}`);
put(
  'look.css',
  '.a { background: url(/media/w_7/a.jpg) } .b { background: url("/media/w_8/my pic (1).jpg") }',
);
for (const [name, body] of bodies) {
  put(
    `${name}.html`,
    `<!doctype html><html><head><meta charset="utf-8"><!-- <script src="old.js"></script> -->
    <script type="module" src="/main.js"></script></head><body>${body}</body></html>`,
  );
}

/** Waits for `count` pictures, in shadow roots too, to load or fail. */
async function widthsIn(page: Page, count: number): Promise<unknown> {
  const widths = await page.waitForFunction(
    (count) => {
      const imagesIn = (root) =>
        [...root.querySelectorAll('*')].flatMap((each) =>
          each.localName === 'img' ? each : each.shadowRoot ? imagesIn(each.shadowRoot) : [],
        );
      const done = imagesIn(document).filter((image) => image.currentSrc && image.complete);
      return done.length >= count && done.map((image) => image.naturalWidth);
    },
    { polling: 'raf' },
    count,
  );
  return widths.jsonValue();
}

const settings = {
  root,
  configFile: false,
  plugins: [imageOrigin({ root: 'photos', cacheBytes: 0 })],
} as const;

for (const [base, folder] of [
  ['/site/', 'site'],
  ['./', 'any/where'],
]) {
  const open = (name: string, use: (page: Page) => unknown): Promise<string[]> =>
    visit(browser, `${site.url}/${folder}/${name}.html`, use);

  test(`a build with the base ${base} names what it cannot serve`, async () => {
    const warnings: string[] = [];
    await build({
      ...settings,
      base,
      logLevel: 'warn',
      customLogger: { ...createLogger('silent'), warn: (message) => void warnings.push(message) },
      build: {
        outDir: `out/${folder}`,
        rolldownOptions: { input: bodies.map(([name]) => join(root, `${name}.html`)) },
      },
    });
    const named = warnings.flatMap((line) => /image-slider-origin\S* (\S+): /.exec(line)?.[1] ?? []);
    assert.deepEqual(named.sort(), ['/media/e_none/a.jpg', '/media/w_3/b.jpg', 'none.jpg']);
    const problems = await open('printed-missing', (page) => widthsIn(page, 2));
    assert.match(problems.join('\n'), /no picture for "gone.jpg"/);
    assert.match(problems.join('\n'), /"b.jpg" is shown with no transformation/);
    assert.match(
      readFileSync(join(root, 'out', folder, 'addresses.html'), 'utf8'),
      /<code>"\/media\/image\/upload\/a.jpg"/,
    );
  });

  for (const [name, [, widths]] of Object.entries(PAGES)) {
    test(`with the base ${base}, the page "${name}" shows its pictures`, async () => {
      const problems = await open(name, async (page) =>
        assert.deepEqual(await widthsIn(page, widths.length), widths),
      );
      assert.deepEqual(problems, []);
    });
  }

  test(`with the base ${base}, the lightbox shows a public ID in full`, async () => {
    for (const name of ['full', 'printed-full']) {
      const problems = await open(name, async (page) => {
        await widthsIn(page, 1);
        const large = page.waitForResponse(() => true);
        await page.$eval('image-slider', (slider) => slider.openLightbox());
        assert.equal((await sharp(await (await large).buffer()).metadata()).width, 13);
      });
      assert.deepEqual(problems, []);
    }
  });
}

test('a build still works where /media goes to an origin, which may have more photos', async (context) => {
  const uploads = join(root, 'uploads');
  put(
    'uploads/new one.jpg',
    await sharp({ create: { width: 21, height: 9, channels: 3, background: 'red' } })
      .jpeg()
      .toBuffer(),
  );
  put(
    'routed.html',
    `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>
    ${slider(slide('a.jpg', 'transformation="w_5"') + slide('b.jpg') + slide('new one.jpg'))}<img src="/media/w_6/a.jpg">`,
  );
  const outDir = 'out/routed';
  await build({
    ...settings,
    logLevel: 'silent',
    build: { outDir, rolldownOptions: { input: join(root, 'routed.html') } },
  });
  const server = await preview({
    ...settings,
    plugins: [imageOrigin({ root: uploads, cacheBytes: 0 })],
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  context.after(() => server.close());
  await visit(browser, `${server.resolvedUrls!.local[0]}routed.html`, async (page) =>
    assert.deepEqual(await widthsIn(page, 4), [5, 13, 21, 6]),
  );
});

test('a build with no folder of photos, or told to only serve, keeps the addresses of the origin', async () => {
  for (const [plugin, expected] of [
    [imageOrigin({ root: 'elsewhere' }), /elsewhere does not exist, so the site needs an origin at \/media/],
    [{ ...imageOrigin({ root: 'photos' }), apply: 'serve' }, /^$/],
  ]) {
    const warnings: string[] = [];
    const { output } = await build({
      ...settings,
      plugins: [plugin],
      logLevel: 'warn',
      customLogger: { ...createLogger('silent'), warn: (message) => void warnings.push(message) },
      build: { write: false, rolldownOptions: { input: join(root, 'missing.html') } },
    });
    assert.match(warnings.filter((line) => line.includes('image-slider-origin')).join(), expected);
    assert.doesNotMatch(output.map(({ fileName }) => fileName).join(), /image-slider\//);
  }
});

test("the dev server answers under Vite's base too", async (context) => {
  const server = await createServer({
    ...settings,
    base: '/site/',
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  context.after(() => server.close());
  const [url] = (await server.listen()).resolvedUrls!.local;
  for (const path of ['/media/w_5/a.jpg', '/site/media/w_5/a.jpg', '/site/media/own.png'])
    assert.match((await fetch(new URL(path, url))).headers.get('content-type')!, /^image\//, path);
});

test('a built site keeps the same part of each picture as the dev server', async (context) => {
  // Blue grows from left to right, so it tells which part is shown. Something stands out near the left.
  const wide = sharp(
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="200">
      <linearGradient id="g"><stop stop-color="#000"/><stop offset="1" stop-color="#00f"/></linearGradient>
      <rect width="1000" height="200" fill="url(#g)"/><circle cx="250" cy="40" r="30" fill="#e9a27c"/></svg>`),
  ).png();
  put('photos/plain.png', await wide.toBuffer());
  const faces = regions([
    [0.7, 0.5, 0.06, 0.3],
    [0.82, 0.5, 0.04, 0.2],
  ]);
  put('photos/marked.png', await wide.withXmp(faces).toBuffer());
  const slides = [
    slide('marked.png'),
    slide('marked.png', 'gravity="faces"'),
    slide('marked.png', 'gravity="east"'),
    slide('plain.png', 'gravity="auto"'),
    slide('plain.png', 'gravity="center"'),
    slide('marked.png', 'transformation="a_hflip"'),
  ];
  put(
    'gravity.html',
    `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>
    <style>image-slider { width: 600px; --slider-aspect-ratio: 1 }</style>
    ${slider(slides.join(''), 'gravity="face" columns="6" arrows="none" pagination="none"')}
    ${slider(slide('marked.png') + slide('plain.png'), 'gravity="face" pagination="thumbnails" id="strip"')}`,
  );

  /** The blue at the foot of each picture's middle. */
  async function partsAt(url: string): Promise<number[]> {
    const parts: number[] = [];
    await visit(browser, url, async (page) => {
      await page.setViewport({ width: 800, height: 1000 });
      await widthsIn(page, 10);
      const images = [
        ...(await page.$$('image-slider:not(#strip) slider-slide >>> [part=image]')),
        (await page.$('#strip >>> [part~=thumbnail]'))!,
      ];
      for (const image of images) {
        await page.waitForFunction((image) => getComputedStyle(image).opacity === '1', {}, image);
        const { data, info } = await sharp(await image.screenshot())
          .raw()
          .toBuffer({ resolveWithObject: true });
        const [x, y] = [info.width / 2, info.height * 0.7].map(Math.floor);
        parts.push(data[(y! * info.width + x!) * info.channels + 2]! / 255);
      }
    });
    return parts;
  }

  const server = await createServer({
    ...settings,
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, watch: null, fs: { allow: [root, ROOT] } },
  });
  context.after(() => server.close());
  const served = await partsAt(`${(await server.listen()).resolvedUrls!.local[0]}gravity.html`);
  await build({
    ...settings,
    base: './',
    logLevel: 'silent',
    build: { outDir: 'out/gravity', rolldownOptions: { input: join(root, 'gravity.html') } },
  });
  const built = await partsAt(`${site.url}/gravity/gravity.html`);
  const expected = [0.7, 0.755, 0.9, 0.23, 0.5, 0.7, 0.7];
  for (const parts of [served, built])
    assert.ok(
      expected.every((part, at) => Math.abs(parts[at]! - part) < 0.035),
      `${served} in development, ${built} when built`,
    );
});
