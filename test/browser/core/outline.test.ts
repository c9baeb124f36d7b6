import { expect } from '@open-wc/testing';
import '../../../src/features/scroll/index.js';
import { click, press } from '../support/input.js';
import { boxes, mount } from '../support/page.js';
import { focused, part, settle } from '../support/screen.js';

const THEME = '<style>:where(main *:focus){outline-width:2px;outline-style:solid}</style>';
const outlineOf = (element) => getComputedStyle(element).outlineStyle;

describe('a theme that outlines whatever has focus', () => {
  it('draws no outline round the slider for a click on an arrow or a slide', async () => {
    const element = await mount(`${THEME}<image-slider>${boxes(3)}</image-slider>`);
    for (const target of [element.slides[0], part(element, 'next')]) {
      await click(target);
      expect([outlineOf(element), outlineOf(focused())]).to.eql(['none', 'none']);
    }
  });

  it('draws none round a row of dots or a scrollbar that the page has placed', async () => {
    const element = await mount(`${THEME}<image-slider id="slider">${boxes(3)}</image-slider>
      <slider-pagination for="slider"></slider-pagination>
      <slider-progress for="slider" shape="scrollbar"></slider-progress>`);
    const pagination = element.nextElementSibling;
    const scrollbar = pagination.nextElementSibling;
    for (const [control, target] of [
      [pagination, pagination.shadowRoot.querySelectorAll('button')[2]],
      [scrollbar, scrollbar],
    ]) {
      await click(target);
      await settle(element);
      expect([element.index, outlineOf(control)]).to.eql([control === scrollbar ? 1 : 2, 'none']);
    }
  });

  it('still outlines a slider that the keyboard has focused itself, and then its arrow', async () => {
    const element = await mount(`${THEME}<input><image-slider tabindex="0">${boxes(3)}</image-slider>`);
    element.previousElementSibling.focus();
    await press('Tab');
    expect(outlineOf(element)).to.equal('solid');
    await press('Tab');
    expect(outlineOf(focused())).to.equal('solid');
  });
});
