// What a production build fetches for a plain slider, the lazy way.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { visit } from './visitor.js';

/** A feature's code ends with a call that gives its name. */
const INSTALLS =
  /\(["'`](autoplay|effects|grid|lightbox|locales|rows|scroll|slide|thumbnails)["'`](,\[|\)[;,]?\s*(export|}|$))/g;

/** Runs in the page. Hints such as `<link rel="prefetch">` count too. */
function fetchedScripts() {
  const addresses = performance.getEntriesByType('resource').map(({ name }) => name);
  return Promise.all(
    addresses.filter((name) => /\.js\b/.test(name)).map(async (name) => (await fetch(name)).text()),
  );
}

/** `originFor(test)` gives the address of an app that renders `/plain` on its server. */
export function itLoadsLazily(originFor) {
  it('fetches no feature for a plain slider, and one for an attribute that comes later', async (test) => {
    const visitor = await visit(test, `${await originFor(test)}/plain`);
    const { page } = visitor;
    async function features() {
      await page.waitForNetworkIdle();
      const scripts = await page.evaluate(fetchedScripts);
      return [...new Set(scripts.flatMap((code) => [...code.matchAll(INSTALLS)].map(([, name]) => name)))];
    }
    await page.waitForSelector('#gallery:state(drawn)');
    await page.waitForNetworkIdle();
    assert.equal(await visitor.layoutShift(), 0);
    await visitor.clickArrow('next');
    await visitor.sees('C D');
    await visitor.drag();
    await visitor.sees('E F');
    assert.deepEqual(await features(), []);
    await visitor.press('Two rows');
    await visitor.sees('E G F H');
    assert.deepEqual([await features(), visitor.complaints], [['rows'], []]);
  });
}
