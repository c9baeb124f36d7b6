import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { slider } from '../support/page.js';
import { expectShowing, freeze, nameOf, part, settle, showing, spans } from '../support/screen.js';

const STEADY = 'style="--slider-duration:60s;--slider-easing:linear;--slider-gap:0"';

/** Steps through a move, and checks that each frame is full, in order, and has moved one way only. */
async function expectSeamless(element, direction) {
  let before = new Map();
  for (let step = 0; step < 40; step++) {
    await freeze(element, step / 40);
    const row = spans(element);
    expect(row[0].start, 'blank at the start').to.be.at.most(1.5);
    expect(row.at(-1).end, 'blank at the end').to.be.at.least(row[0].length - 1.5);
    row.forEach(({ slide, start }, at) => {
      if (before.has(slide) && Math.abs(before.get(slide) - start) < 300) {
        expect((before.get(slide) - start) * direction, 'the way it moves').to.be.above(0);
      }
      if (!at) return;
      expect(start, 'a gap or an overlap').to.be.closeTo(row[at - 1].end, 1);
      expect(Number(nameOf(slide))).to.equal((Number(nameOf(row[at - 1].slide)) + 1) % element.slides.length);
    });
    before = new Map(row.map(({ slide, start }) => [slide, start]));
  }
  await settle(element);
}

describe('wrap', () => {
  const cases = [
    [2, ''],
    [3, 'columns="2"'],
    [4, 'columns="3"'],
    [4, 'columns="3" step="1"'],
    [7, 'columns="3"'],
    [3, 'columns="1.5"'],
    [4, 'columns="3" centered'],
    [3, 'dir="rtl"'],
    [3, 'columns="2" orientation="vertical"'],
  ];
  for (const [count, attributes] of cases) {
    it(`goes round ${count} slides ${attributes} both ways with no blank and nothing flying across`, async () => {
      const element = await slider(`wrap ${attributes} ${STEADY}`, count);
      const start = showing(element);
      for (const direction of [1, -1]) {
        for (let page = 0; page < element.pageCount; page++) {
          element[direction > 0 ? 'next' : 'previous']();
          await expectSeamless(element, direction);
        }
        expect(showing(element)).to.equal(start);
      }
    });
  }

  it('counts every fast click, and goes on from where the slides are', async () => {
    const element = await slider(`wrap ${STEADY}`, 3);
    for (let clicks = 1; clicks <= 7; clicks++) {
      const before = spans(element).map(({ slide, start }) => [slide, start]);
      await click(part(element, 'next'));
      await freeze(element, 0);
      expect(spans(element)).to.have.length(before.length);
      spans(element).forEach(({ slide, start }, at) => {
        expect(slide).to.equal(before[at][0]);
        expect(start).to.be.closeTo(before[at][1], 1);
      });
      await freeze(element, 0.23);
      expect(element.index).to.equal(clicks % 3);
    }
    await expectSeamless(element, 1);
    expect(showing(element)).to.equal('1');
  });

  it('rewinds when there is no spare slide', async () => {
    const element = await slider(`wrap columns="2.5" ${STEADY}`, 3);
    element.next();
    await settle(element);
    element.next();
    await expectSeamless(element, -1);
    expect(element.index).to.equal(0);
  });
});

describe('rewind', () => {
  it('runs back across the slides, from either end', async () => {
    const element = await slider(`rewind index="4" ${STEADY}`);
    await click(part(element, 'next'));
    await freeze(element, 0.5);
    expect(showing(element)).to.equal('2');
    await expectShowing(element, '0');
    await click(part(element, 'previous'));
    await expectSeamless(element, 1);
    expect(showing(element)).to.equal('4');
  });
});
