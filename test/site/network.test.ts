// Sites that move the files, and a network that comes and goes.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { startBrowser, visit } from './support/browser.js';
import { image, PHOTO, serveWithPictures, times } from './support/pictures.js';
import { pictureShows } from './support/scroller.js';
import { addCdnFiles, pageWith } from './support/servers.js';

const [browser, site] = await Promise.all([startBrowser(), serveWithPictures()]);
after(() => Promise.all([browser.close(), site.close()]));

function open(html, use) {
  site.files.set('/page.html', html);
  return visit(browser, `${site.url}/page.html`, use);
}

const LIST = `<image-slider slide-selector="li"><ul>${times(4, (at) => `<li>${image(at)}</li>`)}</ul></image-slider>`;
const listIsDrawn = (page) =>
  page.waitForFunction(() => document.querySelector('image-slider').pageCount === 4);

describe('a script that a cache plugin has taken from its folder', () => {
  const code = `${site.files.get('/image-slider.js')}`;
  const metaOf = (folder) => `<meta name="image-slider-files" content="${folder}">`;
  const page = (head) =>
    `<!doctype html><title>Page</title><link rel="stylesheet" href="image-slider.css">${head}${LIST}`;
  addCdnFiles(site, '/assets/slider');
  site.files.set('/cache/moved.js', code);
  site.files.set('/cache/joined.js', `var before = 1;\n${code}\n;sloppy = 010;`);

  for (const [how, script] of Object.entries({
    moved: '<script src="cache/moved.js" defer></script>',
    'moved, as a module': '<script src="cache/moved.js" type="module"></script>',
    joined: '<script src="cache/joined.js"></script>',
    inlined: `<script>${code}</script>`,
    'put in a data address': `<script defer src="data:text/javascript;base64,${Buffer.from(code).toString('base64')}"></script>`,
  })) {
    it(`finds its add-ons by the meta tag when it is ${how}`, async () => {
      const problems = await open(page(metaOf('/assets/slider/') + script), async (tab) => {
        await listIsDrawn(tab);
        const fetched = await tab.evaluate(() =>
          performance.getEntriesByType('resource').map(({ name }) => name),
        );
        assert.ok(fetched.includes(`${site.url}/assets/slider/image-slider.nested.js`));
      });
      assert.deepEqual(problems, []);
    });
  }

  for (const folder of ['assets/slider', ' /assets/slider/?ver=3 ', `${site.url}/assets/slider`]) {
    it(`reads the folder "${folder.replace(site.url, 'http://…')}"`, async () => {
      const html = page(`${metaOf(folder)}<script src="cache/moved.js" defer></script>`);
      assert.deepEqual(await open(html, listIsDrawn), []);
    });
  }

  it('names the meta tag in its warning', async () => {
    const problems = await open(page('<script src="cache/moved.js" defer></script>'), (tab) =>
      tab.waitForFunction(() => document.querySelector('image-slider:state(drawn)')),
    );
    assert.match(problems.join(), /needs image-slider\.nested\.js.*<meta name="image-slider-files">/);
  });

  it('works under the names that minifiers skip', async () => {
    const html = pageWith(LIST).replace(/image-slider\.(js|css)/g, 'image-slider.min.$1');
    assert.deepEqual(await open(html, listIsDrawn), []);
  });
});

describe('an add-on that has failed', () => {
  const FILE = '/image-slider.lightbox.js';
  const isOpen = () => !!document.querySelector('image-slider').shadowRoot?.querySelector('dialog[open]');

  /** Answers 503 to the first `count` requests for the file. Gives the list of all of them. */
  async function failing(tab, count) {
    const requests = [];
    await tab.setRequestInterception(true);
    tab.on('request', (request) => {
      const isRefused = request.url().includes(FILE) && requests.push(request) <= count;
      return isRefused ? request.respond({ status: 503 }) : request.continue();
    });
    await tab.goto(`${site.url}/gallery.html`, { waitUntil: 'networkidle0' });
    return requests;
  }

  for (const attribute of ['lightbox', '']) {
    it(`is asked for again by openLightbox(): <image-slider ${attribute}>`, async () => {
      site.files.set(
        '/gallery.html',
        pageWith(`<image-slider ${attribute}>${times(3, image)}</image-slider>`),
      );
      await open(pageWith(''), async (tab) => {
        const requests = await failing(tab, 1);
        if (!attribute) await tab.$eval('image-slider', (slider) => slider.openLightbox());
        await tab.waitForNetworkIdle();
        assert.equal(requests.length, 1);
        await tab.$eval('image-slider', (slider) => slider.openLightbox());
        await tab.waitForFunction(isOpen);
      });
    });
  }

  it('is given up after five attempts', async () => {
    site.files.set('/gallery.html', pageWith(`<image-slider lightbox>${times(3, image)}</image-slider>`));
    await open(pageWith(''), async (tab) => {
      const requests = await failing(tab, Infinity);
      for (let call = 0; call < 7; call++) {
        await tab.$eval('image-slider', (slider) => slider.openLightbox());
        await tab.waitForNetworkIdle({ idleTime: 200 });
      }
      assert.equal(requests.length, 5);
    });
  });
});

describe('a picture that has failed', () => {
  const goTo = (tab, index) =>
    tab.$eval('image-slider', (slider, index) => slider.goTo(index, { animate: false }), index);
  const KINDS = {
    '<img>': (at) => image(at).replace('src="', 'loading="lazy" src="'),
    'data-src': (at) => image(at).replace('src="', 'data-src="'),
    '<slider-slide src>': (at) => `<slider-slide src="${at}.jpg" alt="Photo ${at}"></slider-slide>`,
  };

  const RECOVERIES = Object.entries({
    'it returns to view': async (tab) => {
      await goTo(tab, 0);
      await pictureShows(tab, 0);
      await goTo(tab, 8);
    },
    'the network returns': async (tab) => {
      await tab.setOfflineMode(true);
      await tab.waitForFunction(() => !navigator.onLine);
      await tab.setOfflineMode(false);
    },
  });

  for (const [when, recover] of RECOVERIES) {
    it(`shows no broken icon as a thumbnail, and is tried again when ${when}`, async () => {
      site.files.delete('/8.jpg');
      const markup = `<image-slider pagination="thumbnails">${times(9, KINDS['data-src'])}</image-slider>`;
      await open(pageWith(markup), async (tab) => {
        // With a pseudo-class, Puppeteer looks on each frame. Without one, it misses what comes in a shadow root.
        const thumbnail = await tab.waitForSelector('image-slider >>> [part~=thumbnail]:is([src="8.jpg"])');
        const shows = (wanted) =>
          tab.waitForFunction(
            (each, wanted) => each.checkVisibility({ visibilityProperty: true }) === wanted,
            {},
            thumbnail,
            wanted,
          );
        await shows(false);
        site.files.set('/8.jpg', PHOTO);
        await recover(tab);
        await shows(true);
        assert.ok(await thumbnail.evaluate(({ naturalWidth }) => naturalWidth));
      });
    });
  }

  for (const [kind, slide] of Object.entries(KINDS)) {
    for (const [when, recover] of RECOVERIES) {
      it(`is tried again when ${when}: ${kind}`, async () => {
        site.files.delete('/8.jpg');
        const listener = `<script>addEventListener('slider-image-error', () => (window.hasFailed = true))</script>`;
        await open(pageWith(`${listener}<image-slider>${times(10, slide)}</image-slider>`), async (tab) => {
          await pictureShows(tab, 0);
          await goTo(tab, 8);
          await tab.waitForFunction('window.hasFailed');
          site.files.set('/8.jpg', PHOTO);
          await recover(tab);
          await pictureShows(tab, 8);
        });
      });
    }
  }
});
