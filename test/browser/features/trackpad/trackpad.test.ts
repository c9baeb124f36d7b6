import { expect } from '@open-wc/testing';
import { hover, input, timedMouse } from '../../support/input.js';
import { boxes, itWithDevTools, mount, slider, until } from '../../support/page.js';
import { expectShowing, rect } from '../../support/screen.js';

describe('the wheel', () => {
  it('moves for a sideways turn, in the direction of reading', async () => {
    const element = await slider('dir="rtl"');
    await hover(element);
    await input(['wheel', -60, 0]);
    await until(() => element.index === 1);
  });

  itWithDevTools('makes one move of a flick and its momentum, however gentle', async () => {
    const element = await slider();
    const turns = (deltas) =>
      deltas.map((deltaX) => ({ type: 'mouseWheel', x: 300, y: 60, deltaX, deltaY: 0 }));
    const hard = [5, 30, 90, 120, 110, 90, 70, 55, 40, 30, 20, 12, 8, 4, 2, 1];
    await timedMouse(...turns([...hard, ...hard, -2, -4, -6, -6, -4, -2, -1]));
    await expectShowing(element, '1');
  });

  it('scrolls the page for a vertical turn', async () => {
    const element = await mount(
      `<image-slider orientation="vertical">${boxes(3)}</image-slider><div style="height:3000px"></div>`,
    );
    await hover(element);
    await input(['wheel', 0, 100]);
    await until(() => scrollY > 0);
    expect([element.index, rect(element).top < 20]).to.eql([0, true]);
  });
});
