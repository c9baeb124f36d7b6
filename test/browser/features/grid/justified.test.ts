import { expect } from '@open-wc/testing';
import { openPage, watchShift } from '../../support/document.js';
import { engine } from '../../support/page.js';
import { rect } from '../../support/screen.js';

const PHOTOS = [
  ['espresso', 600, 400],
  ['dogs-window', 1278, 1920],
  ['galaxies', 1000, 872],
  ['dandelions', 1920, 1080],
  ['forest-stream', 1440, 959],
  ['espresso', 600, 400],
  ['dogs-window', 1278, 1920],
] as const;

describe('justified rows', () => {
  for (const [wrapper, attributes] of [
    ['$', 'layout="grid"'],
    ['<a href="#photo">$</a>', 'layout="slider sm:grid" dir="rtl"'],
    ['<slider-slide>$</slider-slide>', 'layout="grid"'],
  ]) {
    it(`of ${wrapper.replace('$', '<img>')} fill the width, but for the last, and do not shift`, async () => {
      const slides = PHOTOS.map(([name, width, height]) =>
        wrapper.replace('$', `<img src="/photos/${name}.jpg" alt="" width="${width}" height="${height}">`),
      );
      const { slider, window, loadScript } = await openPage(
        `<image-slider ${attributes} columns="auto" style="--slider-row-height:130px;width:650px">${slides.join('')}</image-slider>`,
      );
      const boxes = () => [...slider.querySelectorAll('img')].map(rect);
      const [before, shift] = [boxes(), watchShift(window)];
      await loadScript();
      const rows = [...Map.groupBy(boxes(), ({ top }) => Math.round(top)).values()];
      const widths = rows.map((row) => Math.round(row.reduce((sum, { width }) => sum + width + 16, -16)));
      expect(widths.slice(0, -1)).to.eql([650, 650]);
      expect(rows.at(-1)[0].height).to.be.closeTo(130, 1);
      for (const row of rows) for (const { height } of row) expect(height).to.be.closeTo(row[0].height, 1);
      const isExact = engine === 'chromium' && wrapper === '$';
      for (const [at, box] of boxes().entries()) {
        const [, width, height] = PHOTOS[at];
        expect((box.width / box.height / width) * height).to.be.closeTo(1, isExact ? 0.01 : 0.3);
        for (const side of ['left', 'top', 'width', 'height'])
          expect(box[side]).to.be.closeTo(before[at][side], 0.6);
      }
      expect(shift()).to.equal(0);
    });
  }
});
