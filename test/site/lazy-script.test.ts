import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fetched, frames, GAP, hold, isDrawn, LAZY, open, problemsOn, site } from './support/arrival.js';
import { image, times } from './support/pictures.js';
import { pictureShows, until } from './support/scroller.js';
import { addCdnFiles, pageWith } from './support/servers.js';

const SLIDER = `<image-slider id="photos">${times(4, (at) => image(at).replace('<img', `<img id="photo-${at}"`))}</image-slider>`;
const withAttributes = (attributes) => SLIDER.replace('id="photos"', `$& ${attributes}`);

const fetches = async (tab) => (await fetched(tab)).filter((name) => name === 'core').length;
const isDefined = (tab) => tab.waitForSelector('image-slider:defined');
const shows = (tab, part) => tab.waitForSelector(`image-slider >>> [part~=${part}]`, { visible: true });

describe('image-slider.lazy.js', () => {
  it('fetches the script at once for a slider in sight', () =>
    open(SLIDER, async (tab) => {
      await until(tab, "document.querySelector('image-slider').shadowRoot");
      await tab.click('image-slider >>> [part~=next]');
      await pictureShows(tab, 1);
    }));

  for (const [when, before, act] of [
    ['the slider comes near', '', (tab) => tab.mouse.wheel({ deltaY: 3000 })],
    ['the slider takes focus', '', (tab) => tab.keyboard.press('Tab')],
    [
      'the pointer is on a command',
      '<button commandfor="photos" command="--next">Next</button>',
      (tab) => tab.hover('button'),
    ],
    ['a link to a slide has focus', '<a href="#photo-2">Third</a>', (tab) => tab.keyboard.press('Tab')],
    [
      'a slider is added in sight',
      '',
      (tab) => tab.evaluate((html) => document.body.insertAdjacentHTML('afterbegin', html), SLIDER),
    ],
  ]) {
    it(`waits until ${when}`, () =>
      open(`${before}${GAP}${SLIDER}`, async (tab) => {
        await tab.waitForNetworkIdle();
        assert.equal(await fetches(tab), 0);
        await act(tab);
        await isDefined(tab);
        assert.equal(await fetches(tab), 1);
      }));
  }

  it('has a command work that is clicked with no warning', () =>
    open(`<button commandfor="photos" command="--next">Next</button>${GAP}${SLIDER}`, async (tab) => {
      await tab.click('button');
      await tab.waitForFunction(() => document.querySelector('image-slider').index === 1);
    }));

  it('fetches the script and the lightbox for pictures in an article', () =>
    open(`${GAP}<slider-lightbox>${image(0)}</slider-lightbox>`, async (tab) => {
      await tab.waitForNetworkIdle();
      assert.equal(await fetches(tab), 0);
      await tab.$eval('img', (picture) => picture.scrollIntoView());
      await tab.waitForNetworkIdle();
      assert.equal(await fetches(tab), 0);
      await tab.hover('img');
      await tab.waitForSelector('slider-lightbox:defined');
      await tab.waitForNetworkIdle();
      await tab.click('img');
      await until(tab, "document.querySelector('slider-lightbox').shadowRoot.querySelector('dialog[open]')");
    }));
});

describe('what the lazy script fetches', () => {
  it('is the core alone for a plain slider, also after a move and a drag', () =>
    open(withAttributes('wrap'), async (tab) => {
      await (await shows(tab, 'next')).click();
      await pictureShows(tab, 1);
      await tab.mouse.move(900, 100);
      await tab.mouse.down();
      await tab.mouse.move(100, 100, { steps: 8 });
      // At rest before it lifts, since a hard flick goes on for another page.
      await frames(tab, 10);
      await tab.mouse.up();
      await pictureShows(tab, 2);
      assert.deepEqual(await fetched(tab), ['core']);
    }));

  it("has the lightbox's thumbnails before it opens", () =>
    open(withAttributes('lightbox lightbox-tools="thumbnails"'), async (tab) => {
      await until(
        tab,
        "performance.getEntriesByType('resource').some(({ name }) => /thumbnails/.test(name))",
      );
      assert.equal(await tab.$('image-slider >>> dialog'), null);
    }));

  it('is asked for side by side', () => {
    const release = hold('image-slider.core.js');
    return open(withAttributes('autoplay pagination="thumbnails"'), async (tab) => {
      await until(
        tab,
        "performance.getEntriesByType('resource').filter(({ name }) => /autoplay|thumbnails/.test(name))[1]",
      );
      release();
      await shows(tab, 'thumbnail');
      await shows(tab, 'play');
    });
  });

  it('waits for the first picture, but not for ever', () => {
    const release = hold('0.jpg');
    return open(SLIDER, async (tab) => {
      await isDrawn(tab);
      const waited = await tab.evaluate(() => {
        const timing = (end) =>
          performance.getEntriesByType('resource').find(({ name }) => name.endsWith(end));
        return timing('core.js').startTime - timing('lazy.js').responseEnd;
      });
      release();
      assert.ok(waited > 990, `It waited ${waited} ms.`);
    });
  });

  for (const [what, change, piece, sign] of [
    ['an attribute', (slider) => (slider.pagination = 'thumbnails'), 'thumbnails', '[part~=thumbnail]'],
    [
      'a tag',
      (slider) => slider.append(document.createElement('slider-progress')),
      'progress',
      '[part~=track]',
    ],
    ['a call', (slider) => slider.play(), 'autoplay', '[part~=play]'],
    [
      'a call for the lightbox',
      (slider) => slider.openLightbox(2),
      'lightbox',
      'dialog[open] [part~=lightbox-image]',
    ],
  ]) {
    for (const [when, before] of [
      ['before any code has come', GAP],
      ['once the slider runs', ''],
    ]) {
      it(`includes what ${what} needs, ${when}`, () =>
        open(before + SLIDER, async (tab) => {
          if (!before) await isDrawn(tab);
          await tab.$eval('image-slider', change);
          if (!what.includes('call')) await tab.$eval('image-slider', (slider) => slider.scrollIntoView());
          await tab.waitForSelector(`body >>> ${sign}`, { visible: true });
          assert.ok((await fetched(tab)).includes(piece));
        }));
    }
  }

  it('includes what a slider in a shadow root needs', () =>
    open(`<div><template shadowrootmode="open">${withAttributes('autoplay')}</template></div>`, (tab) =>
      tab.waitForSelector('div >>> [part~=play]', { visible: true }),
    ));

  it('opens the lightbox at a click that is made while it is on the way', () => {
    const release = hold('image-slider.lightbox.js');
    return open(`<slider-lightbox><a href="1.jpg">${image(0)}</a></slider-lightbox>`, async (tab) => {
      await tab.click('img');
      await frames(tab);
      release();
      await tab.waitForSelector('slider-lightbox >>> dialog[open]', { visible: true });
    });
  });
});

describe('the lazy script on a difficult site', () => {
  for (const [piece, isUsable] of [
    [
      'thumbnails',
      async (tab) => (await shows(tab, 'next')) && tab.$eval('image-slider', (each) => each.next()),
    ],
    ['core', (tab) => tab.$eval('#photo-1', (each) => each.scrollIntoView({ behavior: 'instant' }))],
  ]) {
    it(`leaves a slider that works when ${piece} fails, and asks again`, async () => {
      const file = `/image-slider.${piece}.js`;
      const code = site.files.get(file);
      const failure = Promise.reject(new Error('Gone'));
      failure.catch(() => {});
      site.files.set(file, failure);
      const problems = await problemsOn(
        pageWith(withAttributes('pagination="thumbnails"'), LAZY),
        async (tab) => {
          await until(
            tab,
            `performance.getEntriesByType('resource').some(({ name }) => name.endsWith('${file}'))`,
          );
          await isUsable(tab);
          await pictureShows(tab, 1);
          site.files.set(file, code);
          await tab.mouse.move(300, 100);
          await shows(tab, 'thumbnail');
          await pictureShows(tab, 1);
        },
      );
      assert.deepEqual(
        problems.filter((line) => !line.includes(file.slice(1))),
        [],
      );
    });
  }

  it('works under a strict Content-Security-Policy', async (test) => {
    site.headers['content-security-policy'] =
      "default-src 'self' data:; script-src 'nonce-abc'; require-trusted-types-for 'script'; trusted-types lit-html";
    test.after(() => delete site.headers['content-security-policy']);
    const markup = `<script nonce="abc" src="${LAZY}" defer></script>${withAttributes('autoplay')}`;
    await open(markup, (tab) => shows(tab, 'play'), { script: null });
  });

  it('works when an optimiser has put it in the page', () => {
    addCdnFiles(site, '/assets');
    const script = `<script>${site.files.get(`/${LAZY}`)}</script>`;
    const markup = `<meta name="image-slider-files" content="/assets/">${script}${withAttributes('autoplay')}`;
    return open(markup, (tab) => shows(tab, 'play'), { script: null });
  });
});
