import { expect } from '@open-wc/testing';
import '../../../../src/features/scroll/index.js';
import { drag, middleOf } from '../../support/input.js';
import { boxes, frames, slider } from '../../support/page.js';
import { expectShowing, part, settle, spans } from '../../support/screen.js';

const strip = (attributes, more = '') => slider(`${attributes} style="--slider-gap:0px"`, boxes(8) + more);

describe('free scrolling, when the columns change', () => {
  for (const [attributes, dx] of [
    ['', -200],
    ['wrap', -200],
    ['dir="rtl"', 200],
  ]) {
    it(`keeps the centred slide in the middle [${attributes}]`, async () => {
      const element = await strip(`columns="3" centered snap="slide" ${attributes}`);
      await drag([320, 40], dx);
      await expectShowing(element, '0 1 2');
      element.columns = '1';
      await expectShowing(element, '1');
      element.columns = '3';
      await expectShowing(element, '0 1 2');
      expect(element.index).to.equal(1);
    });
  }

  it('keeps it as far off the middle with snap="none"', async () => {
    const element = await strip('columns="3" centered snap="none"');
    await drag([320, 40], -240);
    await settle(element);
    element.columns = '1';
    await expectShowing(element, '1 2');
    expect(spans(element)[0].start).to.be.closeTo(-120, 3);
  });

  it('rests on a whole slide after the end of a fractional view', async () => {
    const element = await strip('columns="2.6" snap="slide" index="5"');
    await drag([500, 40], -400);
    await expectShowing(element, '5 6 7');
    element.columns = '1';
    await expectShowing(element, `${element.index}`);
  });

  it('does the same after the scrollbar', async () => {
    const element = await strip(
      'columns="3" centered snap="none"',
      '<slider-progress shape="scrollbar"></slider-progress>',
    );
    await frames();
    await drag(middleOf(part(element.lastElementChild, 'bar')), 120);
    await settle(element);
    element.columns = '1';
    await expectShowing(element, '2');
  });
});
