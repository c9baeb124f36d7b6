import { expect } from '@open-wc/testing';
import '../../../../src/features/lightbox/index.js';
import { expectAccessible } from '../../support/axe.js';
import { click, drag, middleOf, press } from '../../support/input.js';
import { boxes, frames, mount, slider, stage, takeWarnings, until } from '../../support/page.js';
import { dots, expectShowing, focused, part, rect } from '../../support/screen.js';

const tall = (count) => boxes(count).replaceAll('100px', '300px');

function sideOf(element) {
  const [strip, view] = [rect(part(element, 'pagination')), rect(part(element, 'viewport'))];
  const gaps = {
    top: view.top - strip.bottom,
    bottom: strip.top - view.bottom,
    left: view.left - strip.right,
    right: strip.left - view.right,
  };
  return Object.keys(gaps)
    .filter((side) => gaps[side] >= 0)
    .join();
}

const isWithin = (inner, outer) =>
  rect(inner).top >= rect(outer).top - 1 && rect(inner).bottom <= rect(outer).bottom + 1;

describe('pagination-side', () => {
  for (const [dir, sides] of [
    ['ltr', 'bottom top left right'],
    ['rtl', 'bottom top right left'],
  ]) {
    for (const type of ['dots', 'numbers', 'fraction', 'thumbnails', 'labels']) {
      it(`puts ${type} on each side, ${dir}`, async () => {
        const element = await slider(`dir="${dir}" pagination="${type}"`, tall(3));
        const found = [];
        for (const side of ['bottom', 'top', 'start', 'end']) {
          element.paginationSide = side;
          await frames();
          found.push(sideOf(element));
        }
        expect(found.join(' ')).to.equal(sides);
      });
    }
  }

  it('keeps a long column to the height of the slides, and follows the current one without scrolling the page', async () => {
    const element = await slider('pagination="thumbnails" pagination-side="start"', tall(90));
    stage.style.paddingBottom = '200vh';
    const strip = part(element, 'pagination');
    expect([rect(element).height, rect(strip).height]).to.eql([300, 300]);
    for (const index of [6, 89, 40, 0]) {
      element.goTo(index);
      await frames();
      await until(() => isWithin(part(element, 'dot-current'), strip), `thumbnail ${index} is in view`);
    }
    expect(scrollY).to.equal(0);
  });

  it('lets the visitor browse a column, which moves no slide and stays where it is left', async () => {
    const element = await slider('pagination="thumbnails" pagination-side="end"', tall(20));
    const strip = part(element, 'pagination');
    await drag(middleOf(dots(element)[3]), 0, -160);
    element.requestUpdate();
    await frames();
    expect([element.index, Math.round(strip.scrollTop)]).to.eql([0, 160]);
    await click(dots(element)[5]);
    await expectShowing(element, '5');
  });

  for (const [attributes, on, back] of [
    ['pagination-side="start"', 'ArrowDown', 'ArrowUp'],
    ['pagination-side="end" dir="rtl"', 'ArrowDown', 'ArrowUp'],
    ['pagination-side="top" dir="rtl"', 'ArrowLeft', 'ArrowRight'],
    ['orientation="vertical"', 'ArrowRight', 'ArrowLeft'],
  ]) {
    it(`takes ${on} and ${back} along the strip with ${attributes}`, async () => {
      const element = await slider(attributes, tall(5));
      dots(element)[0].focus();
      const reached = [];
      for (const key of [on, on, back, 'End', 'Home']) {
        await press(key);
        reached.push([element.index, dots(element).indexOf(focused())]);
      }
      expect(reached).to.eql([1, 2, 1, 4, 0].map((index) => [index, index]));
    });
  }

  it('leaves Down to the page in a row', async () => {
    const element = await slider();
    dots(element)[0].focus();
    await press('ArrowDown');
    expect(element.index).to.equal(0);
  });

  it('lays a column on the slides with overlay, clear of the arrow', async () => {
    const element = await slider(
      'overlay arrows-side="inside" pagination="thumbnails" pagination-side="start"',
      tall(3),
    );
    expect(rect(element.slides[0]).width).to.be.closeTo(600, 1);
    expect(rect(part(element, 'previous')).left).to.be.at.least(rect(part(element, 'pagination')).right);
  });

  for (const side of ['top', 'start', 'end']) {
    it(`keeps progress and the lightbox's buttons clear of an overlay at the ${side}`, async () => {
      const photos = '<slider-slide src="/photos/espresso.jpg" alt=""></slider-slide>'.repeat(9);
      for (const shape of ['bar', 'ring']) {
        const element = await slider(
          `overlay lightbox zoomable pagination="thumbnails" pagination-side="${side}"`,
          `${photos}<slider-progress shape="${shape}"></slider-progress>`,
        );
        const zoomIn = () => element.shadowRoot.querySelector('[aria-label="Zoom in"]');
        await until(zoomIn);
        const strip = rect(part(element, 'pagination'));
        const covered = [element.lastElementChild, part(element, 'expand'), zoomIn()]
          .map(rect)
          .map(({ left, right, top }) => left < strip.right && right > strip.left && top < strip.bottom);
        expect(covered, shape).to.eql([false, false, false]);
      }
    });
  }

  it('moves no arrow aside for a column that is not there', async () => {
    const plain = rect(part(await slider('overlay pagination="none"'), 'previous')).left;
    const element = await slider('overlay pagination="none" pagination-side="start"');
    expect(rect(part(element, 'previous')).left).to.equal(plain);
  });

  it("places the page's own <slider-pagination> too", async () => {
    const element = await slider(
      'pagination-side="end"',
      `${tall(3)}<slider-pagination type="numbers"></slider-pagination>`,
    );
    const [first, second] = dots(element.lastElementChild).map(rect);
    expect(first.left).to.be.at.least(rect(element.slides[0]).right).and.equal(second.left);
  });

  it('passes axe as a column of thumbnails or labels', async () => {
    await mount(
      ['thumbnails', 'labels']
        .map(
          (type) =>
            `<image-slider aria-label="${type}" pagination="${type}" pagination-side="start">${boxes(9)}</image-slider>`,
        )
        .join(''),
    );
    await expectAccessible(stage);
  });
});

describe('<slider-pagination orientation="vertical">', () => {
  it('is a column anywhere, as tall as the row that it is in', async () => {
    const element = await mount(
      `<div style="display:flex"><slider-pagination for="s" type="thumbnails" orientation="vertical"></slider-pagination>
      <image-slider id="s" pagination="none" style="flex:1">${tall(20)}</image-slider></div>`,
    );
    const pagination = element.previousElementSibling;
    expect(rect(pagination).height).to.equal(300);
    dots(pagination)[0].focus();
    await press('ArrowDown');
    await expectShowing(element, '1');
    expect(rect(focused()).top).to.be.at.least(rect(dots(pagination)[0]).bottom);
  });

  it('names pagination-side when it is a child of a slider that has no side for it', async () => {
    await slider('', `${boxes(3)}<slider-pagination orientation="vertical"></slider-pagination>`);
    expect(takeWarnings().join()).to.contain('pagination-side');
  });
});
