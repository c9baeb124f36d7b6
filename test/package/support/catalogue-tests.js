// A million of the framework's own components, rendered through `slider-range`.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { serve } from './server.js';
import { visit } from './visitor.js';

/** Runs in the page. Gives the slides that there are for the first frame after a jump. */
async function jump(slider) {
  slider.goTo(500_000, { animate: false });
  await new Promise(requestAnimationFrame);
  return slider.visibleSlides.map((slide) => slide.textContent.trim()).join(' ');
}

export function itRunsTheCatalogue(app) {
  it('renders the slides that the slider asks for, and keeps the state of those that stay', async (test) => {
    const { origin } = await serve(test, join(app.folder, 'dist'));
    const visitor = await visit(test, `${origin}/catalogue`);
    await visitor.sees('0:0 1:0', 'catalogue');
    await visitor.page.click('[data-index="0"]');
    await visitor.clickArrow('previous', 'catalogue');
    await visitor.sees('999999:0 0:1', 'catalogue');
    assert.equal(await visitor.page.$eval('#catalogue', jump), '500000:0 500001:0');
    assert.equal((await visitor.page.$$('[data-index]')).length, 4);
    assert.deepEqual(visitor.complaints, []);
  });
}
