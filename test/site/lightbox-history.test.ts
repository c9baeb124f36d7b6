// The lightbox among real routers, reloads and failed requests, with the full script and with the lazy one.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { buildSync } from 'esbuild';
import type { Page } from 'puppeteer-core';
import { startBrowser, visit } from './support/browser.js';
import { addCdnFiles, pageWith, ROOT, serve } from './support/servers.js';

const site = await serve(join(ROOT, 'photos'));
addCdnFiles(site);
const browser = await startBrowser();
after(() => Promise.all([browser.close(), site.close()]));

const [FULL, LAZY] = ['image-slider.js', 'image-slider.lazy.js'];
const GAP = '<div style="height:1500px"></div>';
const FIGURES = ['espresso', 'fig-bowl', 'dandelions']
  .map(
    (name) => `<figure><img src="${name}.jpg" alt="${name}" width="150" height="100">
      <figcaption><a href="/about">Credit</a></figcaption></figure>`,
  )
  .join('');
const CONTENT = `${FIGURES}<a slot="lightbox-actions" href="/about">Buy</a>`;
const slider = (more = '') =>
  `<image-slider id="photos" aria-label="Photos" lightbox ${more}>${CONTENT}</image-slider>`;
const article = (more = '') => `<slider-lightbox id="photos" ${more}>${CONTENT}</slider-lightbox>`;

const bundle = (file: string) =>
  buildSync({
    entryPoints: [join(ROOT, 'test/site/libraries', file)],
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
  }).outputFiles[0].contents;

const isOpen = (page: Page, wanted: boolean) =>
  page.waitForFunction(
    (wanted) => !!document.querySelector('#photos')?.shadowRoot?.querySelector('dialog') === wanted,
    {},
    wanted,
  );
const go = (page: Page, step: number) =>
  page.evaluate((step) => void setTimeout(() => history.go(step)), step);
const goBack = (page: Page) => go(page, -1);
const pressEscape = (page: Page) => page.keyboard.press('Escape');
const isAtEntry = (page: Page, index: number) =>
  page.waitForFunction((index) => navigation.currentEntry.index === index, {}, index);
const entryOf = (page: Page) => page.evaluate(() => navigation.currentEntry.index);

/** htmx and Turbo scroll to the top a moment after the new page shows, even if Back has been pressed meanwhile. */
const hasArrived = (page: Page) =>
  page.waitForFunction(
    () => document.querySelector('h1') && !document.querySelector('.htmx-settling, html[aria-busy]'),
  );

async function open(page: Page, by = 'img') {
  await page.click(by);
  await isOpen(page, true);
}

const IN_DIALOG = {
  caption: '#photos >>> [part=lightbox-caption] a',
  action: '[slot=lightbox-actions]',
};

// Each serves its router, and gives the markup for a path.
const spa =
  (file: string, isInFragment = false) =>
  (script: string) => {
    site.files.set('/router.js', bundle(file));
    return () => `<main></main><script>Object.assign(window, ${JSON.stringify({ script, isInFragment })})</script>
      <script src="/router.js"></script>`;
  };
const boosted = (file: string) => (script: string) => {
  site.files.set('/router.js', readFileSync(join(ROOT, 'node_modules', file)));
  const bodies = {
    '/': '<a id="enter" href="/gallery">Gallery</a>',
    '/gallery': `${GAP}<a id="view" href="#view=photos/2">Second</a>${article('hash')}${GAP}`,
    '/about': '<h1>About</h1>',
  };
  return (path: string) => `<script src="/router.js" defer></script><script src="/${script}" defer></script>
    <body hx-boost="true">${bodies[path]}`;
};
const ROUTERS = {
  'React Router': spa('react-router.jsx'),
  'Vue Router': spa('vue-router.js'),
  'Vue Router in the fragment': spa('vue-router.js', true),
  Turbo: boosted('@hotwired/turbo/dist/turbo.es2017-umd.js'),
  htmx: boosted('htmx.org/dist/htmx.js'),
};

function serveApp(router: string, script: string) {
  const markupAt = ROUTERS[router](script);
  for (const path of ['/', '/gallery', '/about'])
    site.files.set(
      path === '/' ? '/index.html' : path,
      pageWith(markupAt(path)).replace(`<script src="${FULL}" defer></script>`, ''),
    );
}

for (const router of Object.keys(ROUTERS)) {
  for (const script of [FULL, LAZY]) {
    test(`the lightbox is a guest of ${router}, with ${script}`, async () => {
      serveApp(router, script);
      const problems = await visit(browser, `${site.url}/`, async (page) => {
        await page.locator('#enter').click();
        await page.waitForSelector('#view');
        await page.waitForNetworkIdle({ idleTime: 100 });
        await page.evaluate(() => scrollTo(0, 1400));
        await page.evaluate(() => (document.querySelector('img').isFirstDraw = true));
        const read = () =>
          page.evaluate(() => ({
            address: location.href,
            state: history.state,
            entries: [navigation.currentEntry.index, history.length],
            scrollY,
            loads: window.loads,
            isFirstDraw: document.querySelector('img').isFirstDraw,
          }));
        const before = await read();
        const [entry] = before.entries;
        const hasViews = !router.includes('fragment');

        const closers = {
          '#view': pressEscape,
          img: () => page.locator('#photos >>> [part=lightbox-close]').click(),
          'figure:last-of-type img': () => page.mouse.click(3, 200),
        };
        for (const [by, close] of Object.entries(closers)) {
          await open(page, by);
          const { address, state } = await read();
          assert.deepEqual([address.includes('#view='), state], [hasViews, before.state]);
          await close(page);
          await isOpen(page, false);
          assert.deepEqual(await read(), before, `opened by ${by}`);
        }

        // The link in Vue's caption has a class, so its copy lies in the page.
        const caption = router.startsWith('Vue') ? '[slot^=lightbox-caption] a' : IN_DIALOG.caption;
        for (const link of [caption, IN_DIALOG.action]) {
          await open(page);
          await page.locator(link).click();
          await hasArrived(page);
          assert.equal(await entryOf(page), entry + 1);
          await goBack(page);
          await page.waitForSelector('#view');
          await page.waitForFunction(() => scrollY === 1400);
          await isOpen(page, false);
          const { address, isFirstDraw } = await read();
          assert.deepEqual([address, isFirstDraw], [before.address, undefined]);
          assert.equal(
            await page.evaluate(() => performance.getEntriesByType('navigation')[0].name),
            `${site.url}/`,
          );
        }

        // Back is the router's, and Forward comes to the picture that the address names.
        await open(page, 'figure:last-of-type img');
        await goBack(page);
        await page.waitForSelector('#enter');
        assert.equal(await page.evaluate(() => getComputedStyle(document.body).overflow), 'visible');
        await go(page, 1);
        await page.waitForSelector('#view');
        await isOpen(page, hasViews);
        if (!hasViews) return;
        await page.reload();
        await isOpen(page, true);
        assert.equal(await page.$eval('#photos', ({ index }) => index), 2);
        await pressEscape(page);
        await isOpen(page, false);
        await isAtEntry(page, entry);
        assert.equal((await read()).address, before.address);
      });
      assert.deepEqual(problems, []);
    });
  }
}

test("htmx's first page has no state, and a link from its lightbox leaves no dead entry", async () => {
  serveApp('htmx', FULL);
  await visit(browser, `${site.url}/gallery`, async (page) => {
    await page.waitForNetworkIdle({ idleTime: 100 });
    const entry = await entryOf(page);
    await open(page);
    await page.locator(IN_DIALOG.caption).click();
    await page.waitForSelector('h1');
    assert.equal(await entryOf(page), entry + 1);
    await goBack(page);
    await page.waitForSelector('#view');
  });
});

test('Escape closes the lightbox, and only then the Radix dialog around it', async () => {
  site.files.set('/radix.js', bundle('radix.jsx'));
  site.files.set('/page.html', pageWith('<main></main><script src="radix.js"></script>'));
  await visit(browser, `${site.url}/page.html`, async (page) => {
    await page.waitForSelector('#photos >>> [part=expand]', { visible: true });
    await open(page);
    await pressEscape(page);
    await isOpen(page, false);
    assert.ok(await page.$('#radix'));
    await pressEscape(page);
    await page.waitForSelector('#radix', { hidden: true });
  });
});

async function arrive(script: string, body: string, fragment: string, use: (page: Page) => Promise<unknown>) {
  site.files.set('/start.html', pageWith(`<a href="page.html${fragment}">Page</a>`));
  site.files.set('/about', pageWith('<h1>About</h1>'));
  site.files.set('/page.html', pageWith(body).replace(FULL, script));
  return visit(browser, `${site.url}/start.html`, async (page) => {
    await Promise.all([page.waitForNavigation(), page.click('a')]);
    await page.waitForNetworkIdle({ idleTime: 100 });
    await use(page);
  });
}

for (const script of [FULL, LAZY]) {
  for (const [kind, gallery] of Object.entries({ slider, article })) {
    test(`with no router and ${script}, the address of a picture in the ${kind} opens it, also after a reload`, async () => {
      await arrive(script, GAP + GAP + gallery('hash'), '#view=photos/3', async (page) => {
        await isOpen(page, true);
        const entry = await entryOf(page);
        await page.reload();
        for (const close of [goBack, pressEscape]) {
          await isOpen(page, true);
          assert.deepEqual(
            [await page.$eval('#photos', ({ index }) => index), await entryOf(page)],
            [2, entry],
          );
          await close(page);
          await isOpen(page, false);
          assert.deepEqual([page.url(), await entryOf(page)], [`${site.url}/page.html`, entry - 1]);
          await go(page, 1);
        }
      });
    });

    test(`with no router and ${script}, Forward, a reload and a link leave no dead entry for the ${kind}`, async () => {
      await arrive(script, gallery(), '', async (page) => {
        const entry = await entryOf(page);
        await open(page);
        await goBack(page);
        await isOpen(page, false);
        await go(page, 1);
        await isOpen(page, true);
        await page.reload();
        await isAtEntry(page, entry);
        await page.waitForNetworkIdle({ idleTime: 100 });
        await open(page);
        await page.locator(IN_DIALOG.caption).click();
        await page.waitForSelector('h1');
        assert.equal(await entryOf(page), entry + 1);
      });
    });
  }

  test(`with ${script}, every tool of an article's lightbox comes with its code`, async () => {
    const problems = await arrive(
      script,
      article('lightbox-tools="thumbnails slideshow"'),
      '',
      async (page) => {
        await open(page);
        await page.waitForSelector('#photos >>> [part=thumbnail]', { visible: true });
        await page.locator('#photos >>> [part=lightbox-slideshow]').click();
        await page.waitForSelector('#photos >>> slider-progress:defined', { visible: true });
        await page.waitForSelector('#photos >>> [part=lightbox-slideshow][aria-label^=Pause]', {
          visible: true,
        });
      },
    );
    assert.deepEqual(problems, []);
  });
}

test('of two lightboxes with hash and no id, one opens, and a warning asks for ids', async () => {
  const twins = `<slider-lightbox hash>${FIGURES}</slider-lightbox>`.repeat(2);
  const problems = await arrive(FULL, twins, '#view=/2', async (page) => {
    await page.waitForSelector('slider-lightbox >>> dialog', { visible: true });
    const opened = await page.$$eval('slider-lightbox', (all) =>
      all.map(({ shadowRoot }) => !!shadowRoot.querySelector('dialog')),
    );
    assert.deepEqual(opened, [true, false]);
  });
  assert.match(problems.join(), /Give each an id/);
});

test('<slider-lightbox> asks again for an add-on that has failed', async () => {
  const addOn = site.files.get('/image-slider.lightbox.js')!;
  site.files.delete('/image-slider.lightbox.js');
  await arrive(FULL, article('hash'), '', async (page) => {
    assert.equal(await page.$('#photos >>> [part=expand]'), null);
    site.files.set('/image-slider.lightbox.js', addOn);
    await page.$eval('slider-lightbox', (element) => element.openLightbox(1));
    await isOpen(page, true);
  });
});
