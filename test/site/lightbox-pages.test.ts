// The lightbox with what only a whole page has: another library's style sheet, a second origin and real downloads.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { startBrowser, visit } from './support/browser.js';
import { addCdnFiles, pageWith, ROOT, serve } from './support/servers.js';

const LIBRARIES = join(ROOT, 'test/site/libraries');
const site = await serve(join(LIBRARIES, 'node_modules/katex/dist'));
const photo = readFileSync(join(ROOT, 'photos/espresso.jpg'));
addCdnFiles(site);
site.files.set('/small.jpg', photo);
/** As S3 does, it allows CORS only when asked, and lets the browser keep the answer that did not. */
const bucket = createServer(({ headers, url }, response) => {
  const cors = headers.origin ? { 'access-control-allow-origin': '*' } : {};
  response
    .writeHead(url.includes('missing') ? 404 : 200, { ...cors, 'cache-control': 'max-age=600' })
    .end(url.includes('missing') ? '' : photo);
});
await new Promise<void>((resolve) => bucket.listen(0, '127.0.0.1', resolve));
const browser = await startBrowser();
after(() => Promise.all([browser.close(), site.close(), bucket.close()]));

for (const tag of ['slider-lightbox', 'image-slider']) {
  test(`a KaTeX formula in a caption of <${tag}> is as on the page, and leaves nothing behind`, async () => {
    const formula = createRequire(join(LIBRARIES, 'x'))('katex').renderToString(
      'x=\\frac{-b\\pm\\sqrt{b^2-4ac}}{2a}',
    );
    site.files.set(
      '/page.html',
      pageWith(`<link rel="stylesheet" href="katex.css"><${tag} id="photos" aria-label="Photos" lightbox><figure>
        <img src="small.jpg" alt="Cup" width="300"><figcaption>Roots: ${formula}</figcaption></figure></${tag}>`),
    );
    await visit(browser, `${site.url}/page.html`, async (page) => {
      await page.waitForNetworkIdle({ idleTime: 100 });
      const markup = () => page.$eval('#photos', ({ innerHTML }) => innerHTML);
      const before = await markup();
      await page.click('img');
      await page.waitForSelector('#photos > [slot] .katex', { visible: true });
      const [original, copy] = await page.$$eval('.katex', (all) =>
        all.map((formula) => {
          const origin = formula.getBoundingClientRect();
          const em = parseFloat(getComputedStyle(formula).fontSize);
          return [...formula.querySelectorAll('.mord')]
            .map((each) => each.getBoundingClientRect())
            .flatMap(({ x, y }) => [(x - origin.x) / em, (y - origin.y) / em]);
        }),
      );
      assert.ok(original.length > 10 && original.every((place, at) => Math.abs(place - copy[at]) < 0.1));
      await page.keyboard.press('Escape');
      await page.waitForSelector('#photos >>> dialog', { hidden: true });
      assert.equal(await markup(), before);
    });
  });
}

const elsewhere = `http://127.0.0.1:${(bucket.address() as { port: number }).port}`;
for (const [kind, [full, name]] of Object.entries({
  'a file of another origin under its own name': [`${elsewhere}/Café.jpg`, 'Café.jpg'],
  'the picture that is shown, when the large file is missing': ['missing.jpg', 'small.jpg'],
  'the same, when it is missing from another origin': [`${elsewhere}/missing.jpg`, 'small.jpg'],
})) {
  test(`download saves ${kind}`, async () => {
    site.files.set(
      '/page.html',
      pageWith(
        `<slider-lightbox lightbox-tools="download"><img src="small.jpg" data-full="${full}" alt="Cup"></slider-lightbox>`,
      ),
    );
    await visit(browser, `${site.url}/page.html`, async (page) => {
      const session = await browser.target().createCDPSession();
      await session.send('Browser.setDownloadBehavior', { behavior: 'deny', eventsEnabled: true });
      const saved = Promise.race([
        new Promise((resolve) =>
          session.once('Browser.downloadWillBegin', (event) => resolve(event.suggestedFilename)),
        ),
        new Promise((resolve) => page.once('popup', () => resolve('a new tab'))),
      ]);
      await page.waitForSelector('slider-lightbox >>> [part=expand]', { visible: true });
      await page.click('img');
      await page.waitForNetworkIdle({ idleTime: 100 });
      await page.locator('slider-lightbox >>> [part=lightbox-download]').click();
      assert.equal(await saved, name);
    });
  });
}
