// What the React components promise beyond the bare tags.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { scenariosOf } from './gallery-tests.js';
import { upgrade } from './hydration-tests.js';

export function itSmoothsOverReact(app) {
  scenariosOf(app)('gives and takes away a title and a hidden slide', async (visitor) => {
    const dots = async () => (await visitor.page.$$('#notes >>> [part~=dot]')).length;
    const title = () => visitor.page.$eval('#notes', (slider) => slider.getAttribute('title'));
    await visitor.waitFor(dots, 3);
    await visitor.press('Lock');
    await visitor.waitFor(dots, 4);
    assert.equal(await title(), 'Locked');
    await visitor.press('Lock');
    await visitor.waitFor(dots, 3);
    assert.equal(await title(), null);
  });

  it('hydrates in silence after the visitor has moved on, and leaves them there', async (test) => {
    const { visitor, hydrate } = await upgrade(test, app, '/');
    await visitor.clickArrow('next');
    await visitor.sees('C D');
    await hydrate();
    await visitor.clickArrow('next');
    await visitor.sees('D E');
    await visitor.output('changes', 'arrow:3');
    assert.deepEqual(visitor.complaints, []);
  });
}
