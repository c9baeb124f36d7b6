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

/** `serverAt(port)` gives the arguments with which Node starts the server. Returns a function that gives its address. */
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
      page.$$eval('image-slider, slider-slide:nth-child(-n + 4), a:not([slot])', (all) =>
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

  it('survives its router, and leaves the history to it while the lightbox comes and goes', async (test) => {
    const visitor = await visit(test, origin);
    const { page } = visitor;
    await page.waitForNetworkIdle();
    await page.evaluate(() => {
      window.isSamePage = true;
      document.body.style.paddingBlock = '300px 2000px';
      scrollTo(0, 280);
    });
    const isEnlarged = () =>
      page.$eval('#gallery', ({ shadowRoot }) => !!shadowRoot.querySelector('dialog:modal'));
    const place = () => page.evaluate(() => [navigation.currentEntry.index, location.href, scrollY]);
    const state = () => page.evaluate(() => history.state);
    const goBack = () => page.evaluate(() => history.back());
    const slider = await page.$('#gallery');
    const before = await place();
    for (const open of [
      () => visitor.clickArrow('expand'),
      () => page.$eval('#view', (link) => link.click()),
    ]) {
      await open();
      await visitor.waitFor(isEnlarged, true);
      const whileOpen = await state();
      await page.keyboard.press('Escape');
      await visitor.waitFor(isEnlarged, false);
      assert.deepEqual([await place(), await state()], [before, whileOpen]);
    }
    assert.ok(
      await slider.evaluate(({ isConnected }) => isConnected),
      'The router has drawn the page again.',
    );

    await visitor.clickArrow('expand');
    await page.locator('[slot=lightbox-actions]').click();
    await visitor.reads('h1', 'About us');
    await goBack();
    await visitor.sees(FIRST_PAGE);
    assert.deepEqual([(await place()).slice(0, 2), await isEnlarged()], [before.slice(0, 2), false]);
    await page.evaluate(() => history.forward());
    await visitor.reads('h1', 'About us');
    await goBack();
    await visitor.sees(FIRST_PAGE);
    await page.waitForFunction(() => !document.getAnimations().length);
    await visitor.clickArrow('next');
    await visitor.sees(SECOND_PAGE);
    assert.deepEqual([await page.evaluate(() => window.isSamePage), visitor.complaints], [true, []]);
  });

  return () => origin;
}
