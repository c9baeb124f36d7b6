import { expect } from '@open-wc/testing';
import '../../../../src/features/nested/index.js';
import '../../../../src/features/rows/index.js';
import { frames, slider, times } from '../../support/page.js';
import { rect, settle, spans } from '../../support/screen.js';

const tall = (...heights) =>
  times(heights.length, (n) => `<div data-name="${n}"><div style="height:${heights[n]}px"></div></div>`);

/** The slider's height, and the top of each slide in view. */
async function measure(element) {
  await frames(3);
  await settle(element);
  const { top, height } = rect(element);
  const seen = element.slides.filter((slide) => spans(element).some((span) => span.slide === slide));
  return [height, ...seen.map((slide) => rect(slide).top - top)].map(Math.round);
}

describe('rows with auto-height', () => {
  const ATTRIBUTES = 'rows="2" auto-height pagination="none"';

  for (const [attributes, wrap] of [
    ['', (slides) => slides],
    ['dir="rtl" wrap', (slides) => slides],
    ['slide-selector="[data-name]"', (slides) => `<div>${slides}</div>`],
  ]) {
    it(`makes each row of a page as tall as its own slides [${attributes}]`, async () => {
      const element = await slider(`${ATTRIBUTES} ${attributes}`, wrap(tall(100, 50, 200)));
      expect(await measure(element)).to.eql([166, 0, 116]);
      element.next();
      expect(await measure(element)).to.eql([200, 0]);
      element.slides[0].firstChild.style.height = '30px';
      element.goTo(0);
      expect(await measure(element)).to.eql([96, 0, 46]);
    });
  }

  it('follows the tallest of a row, its content and the attribute', async () => {
    const element = await slider(`${ATTRIBUTES} columns="2"`, tall(40, 100, 60));
    expect(await measure(element)).to.eql([176, 0, 0, 116]);
    element.slides[0].firstChild.style.height = '150px';
    expect(await measure(element)).to.eql([226, 0, 0, 166]);
    element.autoHeight = false;
    expect(await measure(element)).to.eql([316, 0, 0, 166]);
  });
});
