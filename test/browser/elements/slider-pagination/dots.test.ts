import { expect } from '@open-wc/testing';
import { click, press } from '../../support/input.js';
import { boxes, frames, slider, takeWarnings } from '../../support/page.js';
import { dots, focused, part, rect } from '../../support/screen.js';

const markOf = (dot) => getComputedStyle(dot, '::before');
/** The window of dots: `o` for a small one, `O` for the others and `*` for the current one. */
const drawingOf = (element) =>
  dots(element)
    .map((dot) => (dot.part.contains('dot-current') ? '*' : parseFloat(markOf(dot).scale) < 1 ? 'o' : 'O'))
    .join('');

describe('max-dots', () => {
  it('is 11 by default', async () => {
    expect(drawingOf(await slider('', 11))).to.equal('*OOOOOOOOOO');
    expect(drawingOf(await slider('', 12))).to.equal('*OOOOOOOOOo');
  });

  it('makes a window that slides, smaller where there are more', async () => {
    const element = await slider('max-dots="5"', 9);
    const drawings = [];
    for (const index of [0, 2, 3, 6, 8]) {
      element.goTo(index);
      await frames();
      drawings.push(drawingOf(element));
    }
    expect(drawings).to.eql(['*OOOo', 'OO*Oo', 'oO*Oo', 'oO*OO', 'oOOO*']);
  });

  it('keeps the focus on the current dot as the window slides', async () => {
    const element = await slider('max-dots="3" index="4"', 9);
    await click(dots(element)[2]);
    await press('ArrowRight');
    expect([element.index, focused().ariaLabel, drawingOf(element)]).to.eql([6, 'Page 7 of 9', 'o*o']);
  });

  it('is read on <slider-pagination> too, and starts from 3', async () => {
    const element = await slider(
      'max-dots="2"',
      `${boxes(9)}<slider-pagination max-dots="4"></slider-pagination>`,
    );
    expect([element.maxDots, dots(element.lastElementChild).length]).to.eql([11, 4]);
    expect(takeWarnings().join()).to.contain('a whole number from 3');
  });
});

describe('the sizes of the controls', () => {
  const sizeOf = (element) => [rect(element).width, rect(element).height];

  it('are as they were with nothing set', async () => {
    const element = await slider('arrows-side="inside"');
    expect([sizeOf(dots(element)[1]), markOf(dots(element)[1]).width, sizeOf(part(element, 'next'))]).to.eql([
      [24, 24],
      '8px',
      [44, 44],
    ]);
  });

  for (const [side, edge] of [
    ['bottom', 'left'],
    ['end', 'top'],
  ]) {
    it(`follow --slider-dot-size and --slider-dot-gap at the ${side}`, async () => {
      const element = await slider(
        `pagination-side="${side}" style="--slider-dot-size:6px;--slider-dot-gap:4px"`,
      );
      const [, second, third] = dots(element);
      expect([markOf(second).width, markOf(second).height, rect(third)[edge] - rect(second)[edge]]).to.eql([
        '6px',
        '6px',
        10,
      ]);
    });
  }

  it('follow --slider-arrow-size', async () => {
    const element = await slider('style="--slider-arrow-size:28px"');
    expect(sizeOf(part(element, 'next'))).to.eql([28, 28]);
  });
});
