import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { startBrowser, visit } from './support/browser.js';
import { image, serveWithPictures, times } from './support/pictures.js';
import { pictureShows, until } from './support/scroller.js';
import { pageWith } from './support/servers.js';

const [browser, site] = await Promise.all([startBrowser(), serveWithPictures()]);
after(() => Promise.all([browser.close(), site.close()]));

const GAP = '<div style="height:4000px"></div>';
const SLIDER = `<image-slider id="photos">${times(4, (at) => image(at).replace('<img', `<img id="photo-${at}"`))}</image-slider>`;

const fetches = (tab) =>
  tab.evaluate(
    () =>
      performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('image-slider.core.js'))
        .length,
  );
const isDefined = (tab) => tab.waitForSelector('image-slider:defined');

async function open(markup, use) {
  site.files.set('/page.html', pageWith(markup).replace('image-slider.js', 'image-slider.lazy.js'));
  assert.deepEqual(await visit(browser, `${site.url}/page.html`, use), []);
}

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
