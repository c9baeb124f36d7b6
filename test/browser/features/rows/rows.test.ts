import { expect } from '@open-wc/testing';
import '../../../../src/features/nested/index.js';
import '../../../../src/features/rows/index.js';
import { click, clickAt, letGo, pull } from '../../support/input.js';
import {
  boxes,
  devTools,
  frames,
  itWithDevTools,
  record,
  slider,
  takeWarnings,
  until,
} from '../../support/page.js';
import { dots, freeze, part, rect, rowsOf, settle, spans } from '../../support/screen.js';

const cells = (element) => rowsOf(spans(element).map(({ slide }) => slide));

async function expectCells(element, names) {
  await settle(element);
  expect(cells(element)).to.equal(names);
}

describe('rows', () => {
  for (const [kind, attributes, slides] of [
    ['children', '', (count) => boxes(count)],
    ['slides in a wrapper', 'slide-selector="[data-name]"', (count) => `<div>${boxes(count)}</div>`],
  ]) {
    it(`fills pages in reading order, and leaves the last part empty: ${kind}`, async () => {
      const element = await slider(`rows="2" columns="3" ${attributes}`, slides(14));
      await expectCells(element, '0 1 2 / 3 4 5');
      expect([dots(element).length, element.visibleSlides.length]).to.eql([3, 6]);
      await click(part(element, 'next'));
      await expectCells(element, '6 7 8 / 9 10 11');
      element.goTo(13);
      await expectCells(element, '12 13');
      expect([rect(element.slides[12]).left, rect(element.slides[12]).top, rect(element).height]).to.eql([
        20, 20, 260,
      ]);
    });

    it(`drags across the seam, a page as a whole: ${kind}`, async () => {
      const element = await slider(
        `rows="2" columns="2" wrap ${attributes} style="--slider-duration:60s"`,
        slides(8),
      );
      await pull([200, 60], 308);
      expect(cells(element)).to.equal('5 0 / 7 2');
      await letGo();
      await freeze(element, 0);
      expect(cells(element)).to.equal('5 0 / 7 2');
      await expectCells(element, '4 5 / 6 7');
    });

    it(`lets a card be used once more than half of it peeks in: ${kind}`, async () => {
      for (const [columns, isUsable] of [
        [2.9, true],
        [2.4, false],
      ]) {
        const element = await slider(`rows="2" columns="${columns}" ${attributes}`, slides(8));
        const clicks = record(element.slides[4], 'click');
        await clickAt(rect(element.slides[4]).left + 5, rect(element.slides[4]).top + 5);
        expect(clicks.length).to.equal(Number(isUsable));
      }
    });

    itWithDevTools(`prints every slide within the slider: ${kind}`, async () => {
      const element = await slider(`rows="2" columns="2" ${attributes}`, slides(6));
      try {
        await devTools('Emulation.setEmulatedMedia', { media: 'print' });
        await frames();
        expect(cells(element)).to.equal('0 1 / 2 3 / 4 5');
      } finally {
        await devTools('Emulation.setEmulatedMedia', { media: '' });
      }
    });
  }

  it('runs from right to left', async () => {
    await expectCells(await slider('rows="2" columns="2" dir="rtl"', 8), '1 0 / 3 2');
  });

  it('lets the next page peek in', async () => {
    await expectCells(await slider('rows="2" columns="2.3"', 8), '0 1 4 / 2 3 6');
  });

  it('makes all rows as high as the highest', async () => {
    const element = await slider('rows="2" columns="2"', `${boxes(3)}<div style="height:150px"></div>`);
    expect(element.slides.map((slide) => rect(slide).height)).to.eql([150, 150, 150, 150]);
  });

  it('follows breakpoints, and keeps the current slide in view', async () => {
    const element = await slider('rows="1 @500:2" columns="2" index="5"', 10);
    await expectCells(element, '4 5 / 6 7');
    element.style.width = '400px';
    await until(() => cells(element) === '4 5');
    expect(rect(element).height).to.equal(144);
  });

  it('jumps far along a long list, and moves the cells when a slide comes', async () => {
    const element = await slider('rows="2" columns="2"', 1000);
    element.goTo(801);
    await expectCells(element, '800 801 / 802 803');
    element.firstChild.remove();
    await expectCells(element, '801 802 / 803 804');
  });

  for (const other of ['effect="fade"', 'orientation="vertical"', 'columns="auto"']) {
    it(`warns once, and has one row, with ${other}`, async () => {
      const element = await slider(
        `rows="2" ${other}`,
        '<div style="width:600px;height:400px" data-name="0"></div><div style="width:600px;height:400px"></div>',
      );
      await expectCells(element, '0');
      expect(takeWarnings()).to.have.length(1);
    });
  }
});
