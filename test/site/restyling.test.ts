// How many elements the browser styles again. A selector can make that grow with the list, and nothing looks wrong.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startBrowser, visit } from './support/browser.js';
import { addCdnFiles, ROOT, serve } from './support/servers.js';

const HEAD = '<!doctype html><title>Page</title><link rel="stylesheet" href="/lib/image-slider.css">';
const SLIDE = '<slider-slide>Slide</slider-slide>';

describe('restyling', () => {
  let browser, site;
  before(async () => {
    [browser, site] = await Promise.all([startBrowser(), serve(ROOT)]);
    addCdnFiles(site, '/lib');
  });
  after(() => Promise.all([browser.close(), site.close()]));

  /** Gives the trace of what `act` does in a page, once `prepare` has been done there. */
  async function trace(html, prepare, act) {
    site.files.set('/page.html', html);
    let events;
    await visit(browser, `${site.url}/page.html`, async (page) => {
      await page.evaluate(prepare);
      await page.tracing.start({
        categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline.invalidationTracking'],
      });
      await page.evaluate("console.timeStamp('ours')");
      await page.evaluate(act);
      const all = JSON.parse(Buffer.from(await page.tracing.stop()).toString()).traceEvents;
      // The trace also holds the browser's own pages.
      const { pid } = all.find(({ name, args }) => name === 'TimeStamp' && args.data.message === 'ours');
      events = all.filter((event) => event.pid === pid);
    });
    return events;
  }

  it('the end of a long list that is still arriving leaves its start alone', async () => {
    const events = await trace(
      HEAD,
      `document.open();
      document.write('${HEAD}<image-slider>' + '${SLIDE}'.repeat(300));
      new Promise((loaded) => (document.querySelector('link').onload = loaded)).then(() => document.body.offsetWidth)`,
      `document.write('${SLIDE}</image-slider>'); document.close(); document.body.offsetWidth`,
    );
    const counts = events
      .filter(({ name }) => name === 'UpdateLayoutTree')
      .map(({ args }) => args.elementCount);
    assert.ok(counts.length && Math.max(...counts) < 100, `${counts}`);
  });

  it('the arrival of the script leaves the slides of far sliders alone', async () => {
    const events = await trace(
      `${HEAD}<div style="height:4000px"></div>${`<image-slider>${SLIDE.repeat(10)}</image-slider>`.repeat(30)}`,
      // The stylesheet's own arrows and dots must not come in the meantime.
      `document.getAnimations().forEach((wait) => wait.cancel());
      new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))`,
      `let left = 30;
      import('/lib/image-slider.js');
      new Promise((reported) => addEventListener('slider-layout', () => --left || reported(), true))`,
    );
    const restyled = events
      .filter(({ name }) => name === 'UpdateLayoutTree')
      .reduce((sum, { args }) => sum + args.elementCount, 0);
    assert.ok(restyled < 100, `${restyled} elements`);
  });

  it('a move restyles the two dots that change', async () => {
    const events = await trace(
      `${HEAD}<script src="/lib/image-slider.js"></script><image-slider>${SLIDE.repeat(10)}</image-slider>`,
      `document.querySelector('image-slider').goTo(1, { animate: false });
      new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))`,
      `document.querySelector('image-slider').next();
      new Promise((settled) => addEventListener('slider-settle', () => settled(), true))`,
    );
    const dots = events
      .filter(
        ({ name, args }) => name === 'StyleRecalcInvalidationTracking' && args.data.nodeName === 'BUTTON',
      )
      .map(({ args }) => args.data.nodeId);
    assert.equal(new Set(dots).size, 2);
  });
});
