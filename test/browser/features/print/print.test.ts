import { expect } from '@open-wc/testing';
import { openPage } from '../../support/document.js';
import { boxes, devTools, frames, itWithDevTools, slider as mountSlider } from '../../support/page.js';
import { groupOf, part, rect } from '../../support/screen.js';

describe('in print', () => {
  afterEach(
    () => /Chrome/.test(navigator.userAgent) && devTools('Emulation.setEmulatedMedia', { media: '' }),
  );

  function expectAllOnPaper(slider) {
    let previous = { top: -1, bottom: -1, right: Infinity };
    for (const slide of slider.querySelectorAll('[data-name]')) {
      const box = rect(slide);
      expect(slide.checkVisibility({ visibilityProperty: true, opacityProperty: true })).to.be.true;
      expect(
        box.top >= previous.bottom || (box.top === previous.top && box.left >= previous.right),
        `order of ${slide.dataset.name}`,
      ).to.be.true;
      expect([
        box.left >= rect(slider).left - 1,
        box.right <= rect(slider).right + 1,
        box.bottom <= rect(slider).bottom + 1,
      ]).to.eql([true, true, true]);
      previous = box;
    }
  }

  for (const attributes of [
    'columns="3" step="1"',
    'effect="fade"',
    'effect="cards"',
    'orientation="vertical"',
    'auto-height',
  ]) {
    itWithDevTools(`shows every slide once, in order, without controls [${attributes}]`, async () => {
      const element = await mountSlider(
        `wrap autoplay ${attributes}`,
        `${boxes(60)}<slider-progress></slider-progress>`,
      );
      element.previous();
      await devTools('Emulation.setEmulatedMedia', { media: 'print' });
      await frames();
      expectAllOnPaper(element);
      const controls = [
        ...['next', 'play', 'dot'].map((name) => part(element, name)),
        element.lastElementChild,
      ];
      expect(controls.filter((control) => control.checkVisibility())).to.eql([]);
    });
  }

  itWithDevTools('does so with no script too', async () => {
    const { slider } = await openPage(`<image-slider columns="2">${boxes(60)}</image-slider>`);
    await devTools('Emulation.setEmulatedMedia', { media: 'print' });
    await frames();
    expectAllOnPaper(slider);
  });

  it('gives every slide a box between beforeprint and afterprint', async () => {
    const element = await mountSlider('', 60);
    for (const [type, count] of [
      ['beforeprint', 60],
      ['afterprint', 2],
    ]) {
      dispatchEvent(new Event(type));
      await element.updateComplete;
      expect(element.slides.filter(groupOf)).to.have.length(count);
    }
  });
});
