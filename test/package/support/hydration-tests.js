import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { POSITION } from './gallery-tests.js';
import { serve } from './server.js';
import { visit } from './visitor.js';

/** The apps hydrate once they have the photos, so holding those back lets the elements upgrade first. */
export async function upgrade(test, app, path, alter) {
  const server = await serve(test, join(app.folder, 'dist'), { rendered: true, alter });
  const visitor = await visit(test, server.origin + path);
  await visitor.reads(POSITION, '2 / 5');
  await visitor.sees('B C');
  await visitor.output('ready', 'false');
  function hydrate() {
    server.sendPhotos();
    return visitor.output('ready', 'true');
  }
  return { visitor, hydrate };
}

export function itHydrates(app, path = '/') {
  it('renders HTML on the server that the stylesheet lays out with no script', async (test) => {
    const { origin } = await serve(test, join(app.folder, 'dist'), { rendered: true });
    const visitor = await visit(test, origin + path, { scripts: false });
    assert.equal((await visitor.showing()).split(' ').length, 2);
    const html = await visitor.page.content();
    assert.match(html, /<image-slider[^>]* label-next="Onward"/);
    assert.match(html, /<slider-slide[^>]* src="\/A\.jpg"/);
  });

  it('hydrates upgraded elements in silence, and then drives them', async (test) => {
    const { visitor, hydrate } = await upgrade(test, app, path);
    const slide = await visitor.page.$('slider-slide');
    await hydrate();
    assert.equal(await slide.evaluate((element) => element.isConnected), true);
    await visitor.clickArrow('next');
    await visitor.sees('C D');
    await visitor.press('Fourth');
    await visitor.sees('D E');
    await visitor.output('changes', 'arrow:2 api:3');
    assert.deepEqual(visitor.complaints, []);
  });

  it('would not be silent if the slider had a child that the server did not render', async (test) => {
    const { visitor, hydrate } = await upgrade(test, app, path, (html) =>
      html.replace('<slider-slide', '<br>$&'),
    );
    await hydrate();
    assert.match(visitor.complaints.join('\n'), /hydrat/i);
  });
}
