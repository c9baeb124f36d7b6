import { expect } from '@open-wc/testing';
import { click, clickAt, press } from '../../support/input.js';
import { boxes, frames, mount, slider, stage } from '../../support/page.js';
import { dots, expectShowing, focused, part, settle } from '../../support/screen.js';

const linked = (count) => boxes(count, (n) => `<a href="#${n}" style="display:block;height:40px">${n}</a>`);

/** The links that are followed from now on. */
function followed() {
  const links = [];
  stage.addEventListener('click', (event) => {
    const link = event.target.closest('a');
    if (link && !event.defaultPrevented) links.push(link.hash);
    event.preventDefault();
  });
  return links;
}

describe('a slide that is partly in view', () => {
  for (const [columns, links, index] of [
    ['2.9', ['#2'], 0],
    ['2.4', [], 2],
  ]) {
    it(`with columns="${columns}", a click on its link ${index ? 'brings it in' : 'follows that'}`, async () => {
      const element = await slider(`columns="${columns}" arrows="none"`, linked(6));
      const seen = followed();
      await clickAt(590, 40);
      expect([seen, element.index]).to.eql([links, index]);
    });
  }

  it('comes in on a click beside its link', async () => {
    const element = await slider('columns="2.9" arrows="none"', linked(6));
    await clickAt(590, 100);
    expect(element.index).to.equal(2);
  });

  it('comes in when Tab reaches it, and Tab leaves a loop in the end', async () => {
    const element = await slider('columns="2.9" wrap arrows="none"', linked(6));
    element.querySelector('a').focus();
    const reached = [];
    while (reached.length < 12 && !dots(element).includes(focused())) {
      reached.push(focused().textContent);
      if (reached.length === 3) await expectShowing(element, '2 3 4');
      await press('Tab');
      await settle(element);
    }
    expect(reached.join('')).to.equal('0123450');
  });
});

describe('a link around the slider', () => {
  it('is followed from a slide, and not from the controls', async () => {
    const element = await mount(`<a href="#card"><image-slider autoplay>${boxes(4)}</image-slider></a>`);
    const seen = followed();
    for (const control of [
      part(element, 'play'),
      part(element, 'next'),
      dots(element)[3],
      part(element, 'previous'),
    ]) {
      await click(control);
    }
    await settle(element);
    await frames();
    expect([seen, element.index, location.hash]).to.eql([[], 2, '']);
    await click(element.slides[2]);
    expect(seen).to.eql(['#card']);
  });
});
