// A production build of a server framework, served by its own server.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { after, before, it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { freePort, untilItAnswers } from '../../runner/ports.js';
import { buildApp } from './install.js';
import { env } from './shell.js';
import { visit } from './visitor.js';

const [FIRST_PAGE, SECOND_PAGE] = ['A C B D', 'E G F H'];
const COMPLAINT = /\b(warn(ing)?|error)\b(?!-)|⚠|recogni[sz]e/i;
// What a framework says of any app: of its own plugins' source maps, and of a first build.
const ABOUT_THE_BUILD_ITSELF = /Sourcemap|No build cache found/;

/** `serverAt(port)` gives the arguments with which Node starts the server. */
export function itServesTheSite(name, serverAt) {
  let output, origin, server;
  before(async () => {
    const { folder, warnings, log } = await buildApp([name]);
    const port = await freePort();
    output = stripVTControlCharacters(log + warnings);
    server = spawn(process.execPath, serverAt(port), {
      cwd: folder,
      env: { ...env, HOST: '127.0.0.1', PORT: port },
      stdio: 'ignore',
    });
    await untilItAnswers((origin = `http://127.0.0.1:${port}`));
  });
  after(() => server?.kill());

  it('builds with no word from its CSS tool', () => {
    assert.deepEqual(
      output.split('\n').filter((line) => COMPLAINT.test(line) && !ABOUT_THE_BUILD_ITSELF.test(line)),
      [],
    );
  });

  it('lays the slider out on the server, then hydrates in silence and shifts nothing', async (test) => {
    const boxesIn = ({ page }) =>
      page.$$eval('image-slider, slider-slide:nth-child(-n + 4), a', (all) =>
        all.flatMap((each) => Object.values(each.getBoundingClientRect().toJSON()).map(Math.round)),
      );
    const plain = await boxesIn(await visit(test, origin, { scripts: false }));
    const visitor = await visit(test, origin);
    await visitor.reads('#gallery:state(drawn) p', 'A');
    await visitor.page.waitForNetworkIdle();
    await visitor.sees(FIRST_PAGE);
    assert.deepEqual([await boxesIn(visitor), await visitor.layoutShift()], [plain, 0]);
    await visitor.clickArrow('next');
    await visitor.sees(SECOND_PAGE);
    assert.deepEqual(visitor.complaints, []);
  });

  it("survives its router: a page and back, and the lightbox's own Back", async (test) => {
    const visitor = await visit(test, origin);
    const { page } = visitor;
    await page.waitForNetworkIdle();
    await page.evaluate(() => (window.isSamePage = true));
    const isEnlarged = () =>
      page.$eval('#gallery', ({ shadowRoot }) => !!shadowRoot.querySelector('dialog:modal'));
    const slider = await page.$('#gallery');
    await visitor.clickArrow('expand');
    await visitor.waitFor(isEnlarged, true);
    await page.evaluate(() => history.back());
    await visitor.waitFor(isEnlarged, false);
    await page.waitForNetworkIdle();
    assert.ok(
      await slider.evaluate(({ isConnected }) => isConnected),
      'The router has drawn the page again.',
    );
    await page.locator('a::-p-text(About)').click();
    await visitor.reads('h1', 'About us');
    await page.evaluate(() => history.back());
    await visitor.sees(FIRST_PAGE);
    await page.waitForFunction(() => !document.getAnimations().length);
    await visitor.clickArrow('next');
    await visitor.sees(SECOND_PAGE);
    assert.deepEqual([await page.evaluate(() => window.isSamePage), visitor.complaints], [true, []]);
  });
}
