import { expect } from '@open-wc/testing';
import { clickAt, press } from '../support/input.js';
import { frames, slider, stage } from '../support/page.js';
import { dots, expectShowing, nameOf, part, rect, settle, showing, spans } from '../support/screen.js';

const edges = (element) =>
  spans(element).flatMap(({ start, end }) => [start, end].map((edge) => Math.round(edge) + 0));
const NO_GAP = 'style="--slider-gap:0"';

describe('right to left', () => {
  for (const [how, turn] of [
    ['dir', () => (stage.dir = 'rtl')],
    ['CSS', () => (stage.style.direction = 'rtl')],
  ]) {
    it(`follows an ancestor's ${how} when it changes: order, arrows, dots and keys`, async () => {
      const element = await slider('columns="2"');
      turn();
      await frames();
      expect(showing(element)).to.equal('0 1');
      const lefts = (...elements) => elements.map((each) => rect(each).left);
      for (const pair of [
        element.slides,
        [part(element, 'previous'), part(element, 'next')],
        dots(element),
      ]) {
        const [first, second] = lefts(...pair);
        expect(first).to.be.above(second);
      }
      part(element, 'next').focus();
      await press('ArrowLeft');
      await expectShowing(element, '2 3');
    });
  }
});

describe('vertical', () => {
  it('has a height with no CSS, stacks its columns, and takes the up and down keys', async () => {
    const element = await slider(`orientation="vertical" arrows-side="inside" columns="2" ${NO_GAP}`);
    element.style.width = '640px';
    expect(edges(element)).to.eql([0, 360, 360, 720]);
    element.style.height = '344px';
    expect(edges(element)).to.eql([0, 150, 150, 300]);
    expect(rect(part(element, 'previous')).bottom).to.be.below(rect(part(element, 'next')).top);
    part(element, 'next').focus();
    await press('ArrowRight');
    await press('ArrowDown');
    await expectShowing(element, '2 3');
  });
});

describe('centered and fractions', () => {
  it('puts the current slide in the middle, with a page per slide', async () => {
    const element = await slider(`centered columns="2" ${NO_GAP}`);
    expect([edges(element), dots(element).length]).to.eql([[150, 450, 450, 750], 5]);
    element.wrap = true;
    await expectShowing(element, '4 0 1');
    expect(element.visibleSlides.map(nameOf)).to.eql(['0']);
  });

  it('lets the next slide peek, ends flush, and brings a peeking slide in on a click', async () => {
    const element = await slider(`columns="1.2" arrows="none" ${NO_GAP}`, 3);
    expect(edges(element)).to.eql([0, 500, 500, 1000]);
    for (const _ of [1, 2]) {
      await clickAt(600, 70);
      await settle(element);
    }
    expect([element.index, ...edges(element)]).to.eql([2, -400, 100, 100, 600]);
  });
});
