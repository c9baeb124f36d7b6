import { expect } from '@open-wc/testing';
import { itWithDevTools, mount, slider, stage, times, until } from '../../support/page.js';
import { rect, screenshot, settle } from '../../support/screen.js';

const cards = (style) => times(6, () => `<div style="height:100px;background:#00f;${style}"></div>`);

describe('the ends of a slider', () => {
  itWithDevTools('let the shadows of cards fall past them, and the page does not scroll', async () => {
    const element = await slider('columns="2"', cards('box-shadow:0 0 0 19px #f00'));
    for (const _ of [0, 1]) {
      const { left, right, top } = rect(element);
      await until(async () => {
        const pixel = await screenshot();
        return `${[pixel(left - 18, top + 50), pixel(right + 18, top + 50)]}` === '255,0,0,255,0,0';
      });
      element.next();
      await settle(element);
    }
    stage.style.cssText = 'width:auto';
    element.dir = 'rtl';
    element.columns = '1.5';
    await settle(element);
    expect(document.documentElement.scrollWidth).to.equal(document.documentElement.clientWidth);
  });

  itWithDevTools('cut other slides off', async () => {
    const element = await slider('columns="1.5"', cards(''));
    const { right, top } = rect(element);
    const pixel = await screenshot();
    expect([pixel(right - 2, top + 50), pixel(right + 2, top + 50)]).to.eql([
      [0, 0, 255],
      [255, 255, 255],
    ]);
  });

  itWithDevTools('fade with --slider-fade, but not in a nested slider', async () => {
    const element = await mount(
      `<image-slider style="--slider-fade:100px;--slider-radius:0px"><div style="padding:0 200px;background:#00f"><image-slider arrows="none">${cards('background:#0f0')}</image-slider></div><p>2</p></image-slider>`,
    );
    const { left, top } = rect(element);
    const pixel = await screenshot();
    for (const [x, red] of [
      [1, 252],
      [50, 127],
      [101, 0],
      [549, 127],
    ])
      expect(pixel(left + x, top + 50)[0]).to.be.closeTo(red, 5);
    expect(pixel(left + 202, top + 50)).to.eql([0, 255, 0]);
  });
});
