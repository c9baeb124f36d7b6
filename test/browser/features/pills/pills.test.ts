import { expect } from '@open-wc/testing';
import '../../../../src/features/pills/index.js';
import { expectAccessible } from '../../support/axe.js';
import { watchShift } from '../../support/document.js';
import { click, press } from '../../support/input.js';
import { frames, slider, until } from '../../support/page.js';
import { dots, parts, rect } from '../../support/screen.js';

const AT_ONCE = 'style="--slider-duration:0s"';

describe('pills', () => {
  for (const [attributes, length, start, end] of [
    ['', 'width', 'left', 'right'],
    ['dir="rtl"', 'width', 'right', 'left'],
    ['pagination-side="end"', 'height', 'top', 'bottom'],
  ]) {
    it(`have a longer current one, and even gaps, with ${attributes || 'no options'}`, async () => {
      const element = await slider(
        `pagination="pills" ${attributes} style="--slider-duration:0s;height:300px"`,
        4,
      );
      await click(dots(element)[2]);
      await press('Home');
      expect(element.index).to.equal(0);
      await click(dots(element)[1]);
      await frames();
      const pills = parts(element, 'track').map(rect);
      expect(pills.map((pill) => Math.round(pill[length]))).to.eql([8, 40, 8, 8]);
      expect(pills.slice(1).map((pill, at) => Math.round(Math.abs(pill[start] - pills[at][end])))).to.eql([
        16, 16, 16,
      ]);
      await expectAccessible(element);
    });
  }

  it('fill with the clock, are full when it stops, and shift nothing as the slider moves', async () => {
    const element = await slider(
      'pagination="pills" autoplay interval="20s" style="--slider-duration:200ms"',
    );
    const filled = () => parts(element, 'bar').map((bar) => rect(bar).width);
    await until(() => filled()[0] > 0.2 && filled()[0] < 39);
    const shift = watchShift(window);
    element.pause();
    element.index = 3;
    await until(() => `${filled().map(Math.round)}` === '0,0,0,40,0');
    await frames();
    expect(shift()).to.equal(0);
  });

  it('slide along in a long list, as dots do', async () => {
    const element = await slider(`pagination="pills" max-dots="5" index="10" ${AT_ONCE}`, 20);
    expect(parts(element, 'track').map((pill) => Math.round(rect(pill).width))).to.eql([5, 8, 40, 8, 5]);
  });

  it('take their length from --slider-dot-current-size, as dots do', async () => {
    const element = await slider('pagination="pills" style="--slider-dot-current-size:60px"');
    expect(rect(parts(element, 'track')[0]).width).to.equal(60);
    element.pagination = 'dots';
    await frames();
    expect(getComputedStyle(dots(element)[0], '::before').width).to.equal('60px');
  });
});
