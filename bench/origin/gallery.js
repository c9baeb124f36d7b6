// Measures how an exported gallery of 3,000 photos starts, beside one of 300. Run `npm run build` first.
import { once } from 'node:events';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { cpus, tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import sharp from 'sharp';
import { exportImages } from '../../origin/dist/index.js';
import { chromiumOptions } from '../../test/runner/chromium.js';

const COUNTS = [300, 3000];
const ROUNDS = 9;
const SIZES = [
  [240, 160],
  [160, 240],
  [240, 160],
  [240, 180],
  [240, 135],
];
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.webp': 'image/webp' };

/** All in one album, which is the harder case. */
async function makeGallery(folder, count) {
  const root = join(folder, `photos-${count}`);
  await mkdir(root);
  const files = await Promise.all(
    SIZES.map(([width, height], at) =>
      sharp({ create: { width, height, channels: 3, background: `hsl(${at * 70}, 50%, 50%)` } })
        .jpeg()
        .toBuffer(),
    ),
  );
  for (let at = 0; at < count; at++) await writeFile(join(root, `IMG_${at}.jpg`), files[at % files.length]);
  await exportImages({ root, out: join(folder, `${count}`) });
}

async function measure(browser, url) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const session = await page.createCDPSession();
  // The thread's own time, which other work on the machine changes least.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metrics = async () =>
    Object.fromEntries(
      (await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
    );
  await page.goto(url, { waitUntil: 'networkidle0' });
  const start = await metrics();
  const seen = await page.evaluate(() => ({
    'First paint, ms': performance.getEntriesByName('first-contentful-paint')[0].startTime,
    'Pictures fetched': performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.webp'))
      .length,
  }));
  await page.mouse.click(200, 250);
  await page.waitForFunction(() =>
    globalThis.document.querySelector('slider-lightbox').shadowRoot?.querySelector('[part=lightbox-image]'),
  );
  const opened = await metrics();
  await context.close();
  return {
    ...seen,
    'Boxes laid out': start.LayoutObjects,
    'Style and layout, ms': (start.RecalcStyleDuration + start.LayoutDuration) * 1000,
    'Main thread in all, ms': start.TaskDuration * 1000,
    'First opening of the lightbox, ms': (opened.TaskDuration - start.TaskDuration) * 1000,
  };
}

const folder = await mkdtemp(join(tmpdir(), 'gallery-bench-'));
const server = createServer(async ({ url }, response) => {
  const body = await readFile(join(folder, new URL(url, 'http://127.0.0.1').pathname)).catch(() => {});
  response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(url)] ?? 'text/plain' }).end(body);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await puppeteer.launch({
  ...(await chromiumOptions()),
  defaultViewport: { width: 1280, height: 800 },
});
try {
  for (const count of COUNTS) await makeGallery(folder, count);
  const runs = COUNTS.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [at, count] of COUNTS.entries())
      runs[at].push(await measure(browser, `http://127.0.0.1:${server.address().port}/${count}/index.html`));

  const table = {};
  for (const [at, count] of COUNTS.entries()) {
    const html = gzipSync(await readFile(join(folder, `${count}/index.html`)));
    (table['HTML, kB of gzip'] ??= {})[count] = Math.round(html.length / 1000);
    for (const name of Object.keys(runs[at][0])) {
      const sorted = runs[at].map((run) => run[name]).sort((a, b) => a - b);
      (table[name] ??= {})[count] = Math.round(sorted[ROUNDS >> 1]);
    }
  }
  console.log(
    `Medians of ${ROUNDS}, ${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`,
  );
  console.table(table);
} finally {
  await browser.close();
  server.close();
  await rm(folder, { recursive: true });
}
