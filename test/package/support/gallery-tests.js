// Each framework's app is the same gallery, so one set of tests drives them all.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { serve } from './server.js';
import { visit } from './visitor.js';

export const POSITION = '#position >>> [part=pagination]';

/** Each scenario starts with the photos A to F in two columns and `index` at 1, and must leave the console clean. */
export const scenariosOf =
  (app, path = '/') =>
  (name, steps) =>
    it(name, async (test) => {
      const server = await serve(test, join(app.folder, 'dist'));
      const visitor = await visit(test, server.origin + path);
      await visitor.output('ready', 'true');
      await visitor.sees('');
      server.sendPhotos();
      await visitor.sees('B C');
      await steps(visitor, server);
      assert.deepEqual(visitor.complaints, []);
    });

export function itRunsTheGallery(app, path) {
  const scenario = scenariosOf(app, path);

  scenario('honours an index that was set before the list was fetched', async (visitor) => {
    await visitor.reads(POSITION, '2 / 5');
    await visitor.output('index', '1');
    await visitor.output('changes', '');
  });

  scenario('keeps the current slide through a reordering, and follows a shorter list', async (visitor) => {
    await visitor.press('Reverse');
    await visitor.sees('B A');
    await visitor.output('index', '4');
    await visitor.press('Shorten');
    await visitor.sees('E D');
    await visitor.reads(POSITION, '2 / 2');
    await visitor.output('changes', 'slides:4 slides:2');
    await visitor.clickArrow('previous');
    await visitor.sees('F E');
  });

  scenario('binds the index both ways, with one event for each change', async (visitor) => {
    await visitor.clickArrow('next');
    await visitor.sees('C D');
    await visitor.output('index', '2');
    await visitor.press('Fourth');
    await visitor.sees('D E');
    await visitor.press('Advance');
    await visitor.sees('E F');
    await visitor.output('index', '4');
    await visitor.output('changes', 'arrow:2 api:3 api:4');
  });

  scenario('does not go back to an unchanged index on a later render', async (visitor) => {
    await visitor.sees('Two', 'notes');
    await visitor.clickArrow('next', 'notes');
    await visitor.sees('Three', 'notes');
    await visitor.press('Fourth');
    await visitor.sees('D E');
    assert.equal(await visitor.showing('notes'), 'Three');
  });

  scenario('takes false as off, before and after true', async (visitor) => {
    const atFirstPage = '#gallery >>> [part~=previous][aria-disabled=true]';
    assert.equal(await visitor.page.$('#gallery >>> [part~=play]'), null);
    await visitor.clickArrow('previous');
    await visitor.page.waitForSelector(atFirstPage);
    await visitor.sees('A B');

    await visitor.press('Lock');
    await visitor.page.waitForSelector(atFirstPage, { hidden: true });
    await visitor.drag();
    await visitor.clickArrow('previous');
    await visitor.sees('F A');
    await visitor.clickArrow('next');
    await visitor.sees('A B');

    await visitor.press('Lock');
    await visitor.page.waitForSelector(atFirstPage);
    await visitor.drag();
    await visitor.sees('B C');
    await visitor.output('changes', 'arrow:0 arrow:5 arrow:0 swipe:1');
  });

  scenario('passes on a label and a loader, and hears images load', async (visitor, { requests }) => {
    await visitor.page.waitForSelector('::-p-aria(Onward[role="button"])');
    await visitor.output('loaded', 'true');
    const images = requests.filter((url) => url.includes('.jpg'));
    assert.notEqual(images.length, 0);
    for (const url of images) assert.match(url, /^\/[A-F]\.jpg\?width=\d+$/);
  });

  scenario('unmounts, and mounts again where the app left it', async (visitor) => {
    await visitor.clickArrow('next');
    await visitor.press('Toggle');
    await visitor.sees('no slider');
    await visitor.press('Toggle');
    await visitor.sees('C D');
    await visitor.clickArrow('next');
    await visitor.sees('D E');
    await visitor.reads(POSITION, '4 / 5');
    await visitor.output('changes', 'arrow:2 arrow:3');
  });
}
