import { expect } from '@open-wc/testing';
import { accessibilityTree } from '../../support/axe.js';
import { openPage } from '../../support/document.js';
import { imageFolder } from '../../support/images.js';
import { drag } from '../../support/input.js';
import { boxes, frames, itWithDevTools, slider, times, until } from '../../support/page.js';
import { dots, expectShowing, part, rect, rowsOf } from '../../support/screen.js';

describe('layout="grid"', () => {
  for (const others of [
    '',
    'effect="cards" wrap',
    'effect="fade" autoplay',
    'orientation="vertical" centered',
    'auto-height',
  ]) {
    it(`shows every slide in columns, with no controls or gestures [${others}]`, async () => {
      const element = await slider(`layout="grid" columns="3" ${others}`, 7);
      await drag([400, 60], -200);
      expect(rowsOf(element.slides)).to.equal('0 1 2 / 3 4 5 / 6');
      expect([
        dots(element).length,
        part(element, 'next'),
        part(element, 'play'),
        element.pageCount,
        element.index,
      ]).to.eql([0, undefined, undefined, 1, 0]);
      expect([element.visibleSlides.length, rect(element).height]).to.eql([7, 332]);
    });
  }

  it("keeps the index as the slider's own width switches it both ways", async () => {
    const element = await slider(
      'layout="slider @500:grid" columns="1 @500:3" index="4" style="width:400px"',
      6,
    );
    await expectShowing(element, '4');
    element.style.width = '';
    await until(() => rowsOf(element.slides) === '0 1 2 / 3 4 5');
    element.style.width = '400px';
    await until(() => part(element, 'next'));
    await expectShowing(element, '4');
  });

  itWithDevTools('has no carousel roles', async () => {
    await slider('layout="grid"', 2);
    expect((await accessibilityTree()).filter((line) => !line.startsWith('StaticText'))).to.eql([
      'group Test',
    ]);
  });

  it('loads only the pictures near the screen', async () => {
    const images = imageFolder();
    const element = await slider(
      'layout="grid"',
      times(60, (n) => `<slider-slide src="${images.path}/${n}" alt=""></slider-slide>`),
    );
    expect((await images.settled(2)).length).to.be.below(10);
    element.slides[59].scrollIntoView();
    await until(async () => (await images.requests()).includes('59'));
    await frames();
    expect((await images.requests()).length).to.be.below(20);
  });

  for (const [layout, grids] of [
    ['slider md:grid', [768, 1280]],
    ['grid sm:slider xl:grid', [500, 1280]],
  ]) {
    it(`"${layout}" is right at each width with no script`, async () => {
      for (const width of [500, 640, 768, 1280]) {
        const { slider } = await openPage(
          `<image-slider layout="${layout}" columns="2">${boxes(4)}</image-slider>`,
          { width, scripts: false },
        );
        expect(rowsOf(slider.children), `${width}`).to.equal(grids.includes(width) ? '0 1 / 2 3' : '0 1 2 3');
      }
    });
  }

  it('gives a page as wide as itself no sideways scrollbar', async () => {
    const { page, loadScript } = await openPage(
      `<style>body { margin: 0 }</style><image-slider layout="grid" columns="2" style="--slider-gap:40px">${boxes(5)}</image-slider>`,
    );
    await loadScript();
    expect(page.documentElement.scrollWidth).to.equal(page.documentElement.clientWidth);
  });
});
