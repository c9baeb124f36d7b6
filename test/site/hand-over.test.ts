// From the scroller to the slider, nothing that a visitor does is lost.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readRecipes } from '../../demo/jobs/source.js';
import {
  asPhone,
  frames,
  GAP,
  hold,
  isDrawn,
  LAZY,
  open,
  problemsOn,
  site,
  swipe,
} from './support/arrival.js';
import { image, times } from './support/pictures.js';
import { pictureShows, until } from './support/scroller.js';
import { addSamples, pageWith } from './support/servers.js';

addSamples(site);

const FULL = 'image-slider.js';
const sliderOf = (attributes = '', slides = times(4, image)) =>
  `<image-slider id="photos" aria-label="Photos" ${attributes}>${slides}</image-slider>`;
const hasIndex = (tab, index) =>
  until(tab, `document.querySelector('image-slider:state(drawn)')?.index === ${index}`);
const LONG = times(80, (at) => `<div id="slide-${at}" style="height:200px">Slide ${at}</div>`);
const isInWindow = `(({ top, left }) => top > -1 && top < innerHeight && left > 0 && left < 20)(
  document.querySelector('#slide-69').getBoundingClientRect())`;

for (const script of [LAZY, FULL]) {
  describe(script, () => {
    it('starts four tickers on a slow processor', () => {
      const logos = times(12, (at) => `<img src="${at % 10}.jpg" alt="Logo" width="130" height="87">`);
      return open(
        times(4, () => `<image-slider aria-label="Logos" ticker columns="auto">${logos}</image-slider>`),
        (tab) =>
          tab.waitForFunction(() =>
            [...document.querySelectorAll('image-slider')].every(
              (each) => each.shadowRoot?.querySelector('[part~=play]') && each.position > 0,
            ),
          ),
        { script, prepare: (tab) => tab.emulateCPUThrottling(6) },
      );
    });

    it('lets a swipe that is under way end as it would have', () =>
      open(
        sliderOf(),
        async (tab) => {
          await tab.waitForNetworkIdle({ idleTime: 50 });
          await swipe(tab, 1, async () => {
            await tab.addScriptTag({ url: script });
            await tab.waitForSelector('image-slider:defined');
            // A script of the page's looks at the slider at once.
            await tab.$eval('image-slider', ({ pageCount }) => pageCount);
            await frames(tab, 5);
          });
          await hasIndex(tab, 1);
        },
        { script: null, prepare: asPhone },
      ));

    it('scrolls to the 70th slide of a far slider, when the address names it', () =>
      open(GAP + sliderOf('', LONG), (tab) => until(tab, isInWindow), { script, fragment: '#slide-69' }));

    it('scrolls to the 70th slide of a far slider, when a link to it is clicked', () =>
      open(
        `<a href="#slide-69">Go</a>${GAP}${sliderOf('', LONG)}`,
        async (tab) => {
          await tab.click('a');
          await until(tab, isInWindow);
        },
        { script },
      ));
  });
}

describe('a slider to which the page has just jumped', () => {
  const CARDS = times(4, (at) => `<a href="#card-${at}" style="height:300px">Card ${at}</a>`);
  /** The slider hears late that it is near, as on a busy page. */
  const prepare = (tab) =>
    tab.evaluateOnNewDocument(`IntersectionObserver.prototype.observe = () => {};
      addEventListener('slider-layout', () => (globalThis.hasReported = true), true)`);
  const jumpThen = (act, options = {}) =>
    open(
      GAP + sliderOf('arrows-side="inside"', CARDS) + GAP,
      async (tab) => {
        await tab.waitForFunction('globalThis.hasReported');
        await tab.$eval('image-slider', (slider) => slider.scrollIntoView());
        await act(tab, await tab.evaluate('innerWidth'));
        await hasIndex(tab, 1);
        assert.equal(await tab.evaluate('location.hash'), '');
      },
      { script: FULL, prepare, ...options },
    );

  it('follows a drag', () =>
    jumpThen(async (tab) => {
      const { mouse } = tab;
      await mouse.move(900, 100);
      await mouse.down();
      await mouse.move(200, 100, { steps: 8 });
      // At rest before it lifts, so that nothing is flung.
      await frames(tab, 10);
      await mouse.up();
    }));

  it('takes a click where its arrow will be', () =>
    jumpThen(async (tab, width) => {
      const cdp = await tab.createCDPSession();
      // With no move before it, as when the page has scrolled under the mouse.
      for (const type of ['mousePressed', 'mouseReleased'])
        await cdp.send('Input.dispatchMouseEvent', {
          type,
          x: width - 42,
          y: 150,
          button: 'left',
          clickCount: 1,
        });
    }));

  it('takes a tap there', () =>
    jumpThen((tab, width) => tab.touchscreen.tap(width - 42, 150), {
      prepare: (tab) => Promise.all([prepare(tab), asPhone(tab)]),
    }));
});

it('acts once on presses of a <slider-button> that are made while its code is on the way', () => {
  const release = hold('image-slider.core.js');
  return open(`${sliderOf()}<slider-button for="photos">Next</slider-button>`, async (tab) => {
    await tab.click('slider-button');
    await tab.click('slider-button');
    release();
    await hasIndex(tab, 1);
    await pictureShows(tab, 1);
    assert.equal(await tab.$eval('image-slider', ({ index }) => index), 1);
  });
});

it('takes along the slide of a scroller that waits for a feature', () => {
  const release = hold('image-slider.thumbnails.js');
  return open(sliderOf('pagination="thumbnails"'), async (tab) => {
    await tab.waitForSelector('image-slider:defined');
    await tab.$eval('[alt="Photo 2"]', (each) => each.scrollIntoView({ block: 'nearest' }));
    await pictureShows(tab, 2);
    release();
    await hasIndex(tab, 2);
  });
});

describe('a script that never comes', () => {
  const reachesLateSlide = async (tab) => {
    await tab.waitForSelector('#slide-69', { visible: true });
    await tab.$eval('#slide-69', (slide) => slide.scrollIntoView({ behavior: 'instant' }));
    await until(tab, isInWindow);
  };

  it('leaves every slide in reach', () => open(sliderOf('', LONG), reachesLateSlide, { script: null }));

  it('does so when only the small script has come', async () => {
    const markup = `<meta name="image-slider-files" content="/nowhere/">${sliderOf('', LONG)}`;
    assert.match((await problemsOn(pageWith(markup, LAZY), reachesLateSlide)).join(), /404/);
  });

  it("keeps a scroll that is under way when the stylesheet's controls come", () =>
    open(
      sliderOf('style="animation-play-state:paused"'),
      async (tab) => {
        await tab.waitForNetworkIdle({ idleTime: 50 });
        await swipe(tab, 1, () => tab.$eval('image-slider', (each) => each.getAnimations()[0].finish()));
        await until(
          tab,
          `Math.abs(document.querySelector('[alt="Photo 1"]').getBoundingClientRect().left - 8) < 1`,
        );
      },
      { script: null, prepare: asPhone },
    ));
});

it('zooms the full-screen hero from where it was', () =>
  open(
    readRecipes().find(({ id }) => id === 'fullscreen').html,
    async (tab) => {
      await frames(tab);
      await tab.addScriptTag({ url: LAZY });
      await isDrawn(tab);
      const scale = "(+getComputedStyle(document.querySelector('img')).scale || 1)";
      assert.ok((await tab.evaluate(scale)) < 1.1);
      await until(tab, `${scale} > 1.005 && ${scale} < 1.119`);
    },
    { script: null },
  ));

it('takes files of the width of the slide for data-sizes="auto"', () => {
  const files = 'data-srcset="0.jpg 300w, 1.jpg 1200w"';
  const slides = `<img data-sizes="auto" ${files} alt=""><picture><source ${files}><img data-sizes="auto" alt=""></picture>`;
  return open(sliderOf('columns="4"', slides.repeat(3)), async (tab) => {
    await until(tab, 'document.images[0].currentSrc && document.images[1].currentSrc');
    const names = await tab.$$eval('img', (all) =>
      all.slice(0, 2).map(({ currentSrc }) => currentSrc.slice(-5)),
    );
    assert.deepEqual(names, ['0.jpg', '0.jpg']);
  });
});
