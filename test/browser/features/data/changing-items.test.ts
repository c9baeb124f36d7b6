import { expect } from '@open-wc/testing';
import '../../../../src/features/data/index.js';
import '../../../../src/features/rows/index.js';
import { click, letGo, pull } from '../../support/input.js';
import { listOf, numbers, starts } from '../../support/items.js';
import { box, frames } from '../../support/page.js';
import { expectShowing, part, rect, rowsOf, settle, spans } from '../../support/screen.js';

async function assign(element, items) {
  element.items = items;
  await frames();
}

describe('a list that changes', () => {
  for (const attributes of ['columns="3"', 'columns="3" wrap', 'columns="2.5"', 'columns="3" dir="rtl"']) {
    it(`moves nothing in view, at rest or in a drag: ${attributes}`, async () => {
      const element = await listOf(`index="6" ${attributes}`, numbers(20));
      const atRest = starts(element);
      for (const items of [numbers(21, -1), numbers(22, -2), numbers(20).filter((item) => item !== 2)]) {
        await assign(element, items);
        expect([starts(element), element.index]).to.eql([atRest, items.indexOf(6)]);
      }
      await pull([300, 60], -70);
      const held = starts(element);
      await assign(element, numbers(24, -4));
      expect(starts(element)).to.eql(held);
      await letGo();
    });
  }

  it('goes on to whole pages from where it was kept', async () => {
    const element = await listOf('columns="3" index="6"', numbers(8));
    await assign(element, numbers(20));
    await expectShowing(element, '5 6 7');
    await click(part(element, 'next'));
    await expectShowing(element, '6 7 8');
    await assign(element, numbers(21, -1));
    await click(part(element, 'previous'));
    await expectShowing(element, '5 6 7');
  });

  it('leaves no gap at an end, and follows a change of columns', async () => {
    const element = await listOf('columns="3" index="6"', numbers(8));
    await assign(element, numbers(20));
    element.columns = '1';
    await expectShowing(element, '6');
    element.columns = '3';
    await assign(element, numbers(7));
    await expectShowing(element, '4 5 6');
  });

  for (const [end, index, distance, items] of [
    ['last', 2, -300, numbers(6)],
    ['first', 0, 300, numbers(6, -3)],
  ] as const) {
    it(`does not leap after a pointer that has pulled past the ${end} slide`, async () => {
      const element = await listOf(`index="${index}"`, numbers(3));
      const slide = element.visibleSlides[0];
      await pull([320, 60], distance);
      const { left } = rect(slide);
      await assign(element, items);
      expect(rect(slide).left).to.be.closeTo(left, 0.5);
      expect(spans(element)).to.have.length(2);
      await letGo();
    });
  }

  it('never shows two slides in one cell of rows', async () => {
    const element = await listOf('rows="2" columns="2" index="4"', numbers(20));
    await pull([300, 60], -70);
    await assign(element, numbers(22, -2));
    expect(rowsOf(spans(element).map(({ slide }) => slide))).to.equal('2 3 / 4 5');
    await letGo();
  });

  it('renders a changed item again though it looks the same, and not one that was only fetched again', async () => {
    const bought = [];
    const renderItem = ({ id, offer }) => Object.assign(box(id), { onclick: () => bought.push(offer.price) });
    const fetched = (price) => numbers(3).map((id) => ({ id, offer: { price, tags: ['new'] } }));
    const element = await listOf('', fetched(10), { renderItem, itemKey: ({ id }) => id });
    const [slide] = element.visibleSlides;
    await assign(element, fetched(10));
    expect(element.visibleSlides[0]).to.equal(slide);
    await assign(element, fetched(99));
    await click(element.visibleSlides[0]);
    expect(bought).to.eql([99]);
  });

  it('keeps its shape for a new first item, and takes that of a whole new list', async () => {
    const pictures = (width, height) =>
      numbers(3).map((at) => ({ src: `/photos/espresso.jpg?${width}-${at}`, width, height }));
    const element = await listOf('', pictures(1200, 400), {});
    const height = () => rect(element.visibleSlides[0]).height;
    await assign(element, [...pictures(500, 500), ...element.items]);
    expect(height()).to.equal(200);
    await assign(element, pictures(400, 200));
    await settle(element);
    expect(height()).to.equal(300);
  });
});
