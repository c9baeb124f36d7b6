import { expect } from '@open-wc/testing';
import '../../../../src/features/nested/index.js';
import '../../../../src/features/offsets/index.js';
import { letGo, middleOf, pull } from '../../support/input.js';
import { boxes, frames, slider, times, until } from '../../support/page.js';
import { freeze, rect, settle } from '../../support/screen.js';

const offsetOf = (slide) => getComputedStyle(slide).getPropertyValue('--slider-offset');
const offsets = (element) => element.slides.map((slide) => offsetOf(slide) || '_').join(' ');

describe('offsets', () => {
  for (const [attributes, expected, slides] of [
    ['', '0 _ _ _ _'],
    ['columns="3" index="1" step="1" dir="rtl"', '_ 0 1 2 _'],
    ['columns="3" index="3"', '_ _ -1 0 1'],
    ['columns="3" centered wrap', '0 1 _ _ -1'],
    ['effect="cards" index="2"', '-2 -1 0 1 2'],
    [
      'columns="auto" centered index="1"',
      '-1 0 1',
      times(3, (n) => `<p style="width:${[400, 100, 300][n]}px">a</p>`),
    ],
    ['columns="2" slide-selector="div div"', '0 1 _', `<div>${boxes(3)}</div>`],
  ]) {
    it(`count from the current slide with ${attributes || 'no options'}`, async () => {
      const element = await slider(`offsets ${attributes}`, slides);
      await until(() => offsets(element) === expected, offsets(element));
      element.offsets = false;
      await frames();
      expect(offsets(element)).to.match(/^[_ ]+$/);
    });
  }

  it('follow a drag and a move across the seam, and write nothing to the slides', async () => {
    const element = await slider('offsets wrap style="--slider-gap:0px"', 3);
    const [first, , last] = element.slides;
    const markup = element.innerHTML;
    const expectInStep = () => {
      for (const slide of [first, last])
        expect(Number(offsetOf(slide))).to.be.closeTo((rect(slide).left - rect(element).left) / 600, 0.005);
      expect(Number(offsetOf(last))).to.be.within(-0.99, -0.01);
    };
    await pull(middleOf(first), 150);
    await frames();
    expectInStep();
    await letGo();
    await settle(element);
    expect(offsets(element)).to.equal('_ _ 0');
    element.next();
    await freeze(element, 0.3);
    await frames();
    expectInStep();
    expect(element.innerHTML).to.equal(markup);
  });
});
