// `useSlider`, in the manual's carousel and on a page that puts it through more.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { visit } from './visitor.js';

const SLIDER = 'image-slider';

/** Runs in the page. Such as "( . o . >": an arrow that is off, three dots, and an arrow that is on. */
function controls() {
  const [back, on] = [...document.querySelectorAll('[aria-disabled]')].map(
    (each) => each.ariaDisabled === 'false',
  );
  const dots = [...document.querySelectorAll('[aria-current]')].map((dot) =>
    dot.ariaCurrent === 'true' ? 'o' : '.',
  );
  return [back ? '<' : '(', ...dots, on ? '>' : ')'].join(' ');
}

/** `originFor(test)` gives the address of an app that renders `/shelf` and `/hook` on its server. */
export function itHasAHook(originFor) {
  it("keeps the carousel's own buttons and dots right through a resize and a change of slides", async (test) => {
    const address = `${await originFor(test)}/shelf`;
    const viewport = { width: 800, height: 600 };
    assert.equal(await (await visit(test, address, { scripts: false, viewport })).showing(SLIDER), 'A B');
    const visitor = await visit(test, address, { viewport });
    const { page } = visitor;
    async function shows(slides, expected) {
      await visitor.sees(slides, SLIDER);
      await visitor.waitFor(() => page.evaluate(controls), expected);
    }
    await shows('A B', '( o . . . . >');
    assert.equal(await visitor.layoutShift(), 0);
    await visitor.press('Next');
    await shows('B C', '< . o . . . >');
    await page.click('[aria-label="Page 5"]');
    await shows('E F', '< . . . . o )');
    await page.setViewport({ ...viewport, width: 1100 });
    await shows('D E F', '< . . . o )');
    await visitor.press('Shorten');
    await shows('B C D', '< . o )');
    await page.focus('[aria-disabled]');
    await page.keyboard.press('Enter');
    await shows('A B C', '( o . >');
    await visitor.reads('output', 'Page 1 of 2');
    assert.deepEqual(visitor.complaints, []);
  });

  it('makes a call wait for the code, and follows a slider that is replaced, goes and comes', async (test) => {
    const visitor = await visit(test, `${await originFor(test)}/hook`);
    await visitor.sees('B');
    await visitor.output('state', '1/4 false');
    for (const [button, state] of [
      ['Play', '1/4 true'],
      ['Play', '1/4 false'],
      ['Replace', '0/2 false'],
      ['Toggle', '0/0 false'],
      ['Play', '0/0 false'],
      ['Toggle', '0/3 false'],
    ]) {
      await visitor.press(button);
      await visitor.output('state', state);
    }
    await visitor.clickArrow('next');
    await visitor.output('state', '1/3 false');
    assert.deepEqual(visitor.complaints, []);
  });

  it('does not render during a drag, and renders once for the move that ends it', async (test) => {
    const visitor = await visit(test, `${await originFor(test)}/hook`);
    const { page } = visitor;
    const renders = () => page.evaluate(() => document.body.dataset.renders.length);
    await visitor.sees('B');
    await visitor.output('state', '1/4 false');
    await page.evaluate(() => (document.body.dataset.renders = ''));
    await page.mouse.move(700, 80);
    await page.mouse.down();
    await page.mouse.move(150, 80, { steps: 10 });
    await visitor.sees('moving');
    await visitor.rest();
    assert.equal(await renders(), 0);
    await page.mouse.up();
    await visitor.sees('C');
    assert.equal(await renders(), 1);
  });
}
