import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { openPage } from '../../support/document.js';
import { letGo, middleOf, pull } from '../../support/input.js';
import { box, boxes, frames, record, slider, stage, takeWarnings, until } from '../../support/page.js';
import { expectShowing, movesOf, settle } from '../../support/screen.js';

const stateOf = ({ index, page, pageCount, slides, canPrevious, canNext, playing }) => ({
  index,
  page,
  pageCount,
  slideCount: slides.length,
  canPrevious,
  canNext,
  playing,
});

async function watched(attributes = '', count = 6) {
  stage.innerHTML = `<image-slider aria-label="Test" ${attributes}>${boxes(count)}</image-slider>`;
  const element = stage.querySelector('image-slider');
  const states = record(element, 'slider-state');
  await until(() => states.length);
  await frames();
  return { element, states };
}

describe('slider-state', () => {
  const FIRST = {
    index: 0,
    page: 0,
    pageCount: 3,
    slideCount: 6,
    canPrevious: false,
    canNext: true,
    playing: false,
  };

  it('is fired once after the first draw, and once for moves that are drawn together', async () => {
    const { element, states } = await watched('columns="2"');
    element.next();
    element.next();
    await settle(element);
    expect(states).to.eql([FIRST, { ...FIRST, index: 4, page: 2, canPrevious: true, canNext: false }]);
  });

  it('is fired by a slider far down the page, which stays undrawn', async () => {
    const { slider: element, loadScript } = await openPage(
      `<div style="height:4000px"></div><image-slider aria-label="Far" columns="2">${boxes(6)}</image-slider>`,
    );
    const states = record(element, 'slider-state');
    await loadScript();
    await until(() => states.length);
    expect([states, element.matches(':state(drawn)')]).to.eql([[FIRST], false]);
  });

  it('tells of a page that changes with the width alone', async () => {
    const { element, states } = await watched('columns="2 @700:3" step="1" index="4"');
    expect(states.at(-1)).to.include({ page: 4, pageCount: 5 });
    stage.style.width = '750px';
    await until(() => states.length > 1);
    expect(states.slice(1)).to.eql([{ ...stateOf(element), page: 3, pageCount: 4, canNext: false }]);
  });

  it('tells of an index that was too large', async () => {
    const { states } = await watched('index="9"', 3);
    expect(states.map(({ index }) => index)).to.eql([2]);
  });

  it('is silent during a drag, and for a change that alters none of its values', async () => {
    const { element, states } = await watched();
    element.labelNext = 'Onward';
    await pull([550, middleOf(element)[1]], -400);
    await frames();
    expect(states).to.have.length(1);
    await letGo();
    await settle(element);
    expect(states.map(({ page }) => page)).to.eql([0, 1]);
  });

  it('tells when autoplay stops by itself at the end', async () => {
    const { states } = await watched('autoplay interval="500ms"', 2);
    await until(() => !states.at(-1).playing);
    expect([states[0].playing, states.at(-1).page]).to.eql([true, 1]);
  });

  it('ends with the true values after any changes, and never repeats itself', async () => {
    const upTo = (max, change) => fc.nat(max).map((number) => (element) => change(element, number));
    const changes = fc.oneof(
      upTo(7, (element, page) => element.goToPage(page - 1)),
      upTo(9, (element, index) => (element.index = index)),
      upTo(3, (element, columns) => (element.columns = columns + 1)),
      upTo(5, (element, at) => element.children[at]?.remove()),
      upTo(5, (element, at) => element.insertBefore(box('new'), element.children[at])),
      upTo(2, (element, at) => element.toggleAttribute(['wrap', 'rewind', 'centered'][at])),
      upTo(1, (element, plays) => (plays ? element.play() : element.pause())),
    );
    const holds = fc.asyncProperty(
      fc.array(changes, { maxLength: 8 }),
      fc.boolean(),
      async (steps, isForward) => {
        const { element, states } = await watched('interval="60s"');
        for (const step of steps) {
          step(element);
          await element.updateComplete;
        }
        await frames();
        const state = stateOf(element);
        expect(states.at(-1)).to.eql(state);
        states.forEach((each, at) => expect(each).not.to.eql(states[at - 1]));
        element[isForward ? 'next' : 'previous']();
        expect(element.page !== state.page).to.equal(isForward ? state.canNext : state.canPrevious);
      },
    );
    await fc.assert(holds, { seed: 1, numRuns: 25 });
  });
});

describe('goToPage', () => {
  it('goes to a page, and to the end for one past it, even in a loop', async () => {
    const element = await slider('columns="2" wrap', 6);
    const changes = record(element, 'slider-change');
    element.goToPage(1);
    await expectShowing(element, '2 3');
    element.goToPage(7);
    await expectShowing(element, '4 5');
    element.goToPage(-1, { animate: false });
    await element.updateComplete;
    expect(movesOf(element)).to.eql([]);
    expect(changes.map(({ page, cause }) => `${cause}:${page}`)).to.eql(['api:1', 'api:2', 'api:0']);
  });

  it('warns of what is no number, and stays', async () => {
    const element = await slider('index="1"');
    element.goToPage('last');
    expect([element.page, takeWarnings().join()]).to.satisfy(
      ([page, text]) => page === 1 && /goToPage page/.test(text),
    );
  });
});
