import { expect } from '@open-wc/testing';
import { letGo, pull } from '../support/input.js';
import { frames, record, slider } from '../support/page.js';
import { freeze, settle } from '../support/screen.js';

describe('position', () => {
  for (const effect of ['slide', 'fade', 'cards']) {
    it(`has a fraction in a move across the seam: ${effect}`, async () => {
      const element = await slider(
        `effect="${effect}" wrap style="--slider-duration:60s;--slider-easing:linear"`,
        7,
      );
      expect(element.position).to.equal(0);
      element.previous();
      await freeze(element, 0.25);
      expect(element.position).to.be.closeTo(6.75, 0.001);
      await settle(element);
      expect(element.position).to.equal(6);
    });
  }

  it('counts slides of mixed widths, and comes with slider-drag', async () => {
    const element = await slider(
      'columns="auto" style="--slider-gap:0px"',
      [100, 400, 300, 300].map((width) => `<div style="width:${width}px;height:100px"></div>`).join(''),
    );
    const drags = record(element, 'slider-drag');
    await pull([500, 40], -200);
    await frames();
    expect(drags.at(-1).position).to.be.closeTo(1.25, 0.01);
    const { length } = drags;
    await letGo();
    await settle(element);
    expect(drags).to.have.length(length);
  });
});
