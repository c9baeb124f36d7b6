import { expect } from '@open-wc/testing';
import '../../../../src/features/scroll/index.js';
import {
  click,
  clickAt,
  drag,
  flick,
  hover,
  input,
  letGo,
  middleOf,
  press,
  pull,
  swipe,
  timedMouse,
} from '../../support/input.js';
import {
  boxes,
  frames,
  itWithDevTools,
  itWithTouch,
  itWithWheelEnd,
  mount,
  record,
  slider,
  stage,
  takeWarnings,
  until,
} from '../../support/page.js';
import {
  expectShowing,
  freeze,
  isDisabled,
  movesOf,
  part,
  rect,
  speech,
  settle,
  spans,
} from '../../support/screen.js';

/** Slides of 200 px. */
const strip = (attributes, slides: number | string = 12) =>
  slider(`columns="3" ${attributes} style="--slider-gap:0px"`, slides);

async function expectAt(element, position, index) {
  await settle(element);
  expect(element.position).to.be.closeTo(position, 0.01);
  expect(spans(element)[0].start).to.be.closeTo(-200 * (position % 1), 2);
  if (index !== undefined) expect(element.index).to.equal(index);
}

describe('snap', () => {
  for (const [snap, position] of [
    ['none', 1.7],
    ['slide', 2],
  ]) {
    it(`"${snap}" rests a slow drag at ${position}`, async () => {
      const element = await strip(`snap="${snap}"`);
      await drag([500, 40], -340);
      await expectAt(element, position, 2);
    });
  }

  itWithTouch('takes a finger, from right to left', async () => {
    const element = await strip('snap="none" dir="rtl"');
    await swipe([100, 40], 260);
    await expectAt(element, 1.3, 1);
  });

  it('moves from between slides to the page on either side, by arrow and key', async () => {
    const element = await strip('snap="none" step="1"');
    await drag([500, 40], -60);
    await expectAt(element, 0.3, 0);
    await click(part(element, 'previous'));
    await expectAt(element, 0, 0);
    expect(isDisabled(element, 'previous')).to.be.true;
    for (const [key, position] of [
      ['ArrowLeft', 1],
      ['ArrowRight', 3],
    ]) {
      await drag([500, 40], -340);
      part(element, 'next').focus();
      await press(key);
      await expectAt(element, position, position);
    }
  });

  it('stays put when a framework hands its index back, or a slide comes before it', async () => {
    const element = await strip('snap="none"');
    element.addEventListener('slider-change', ({ detail }) => (element.index = detail.index));
    await drag([500, 40], -260);
    await expectAt(element, 1.3, 1);
    element.insertAdjacentHTML('afterbegin', '<p>new</p>');
    await expectAt(element, 2.3, 2);
  });

  it('gives softly at an end, and comes back', async () => {
    const element = await strip('snap="none"');
    await pull([100, 40], 300);
    expect(spans(element)[0].start).to.be.within(10, 60);
    await letGo();
    await expectAt(element, 0, 0);
  });

  itWithDevTools('coasts on from the speed of a fling, slowing, and settles soon', async () => {
    const element = await strip('snap="none"', 40);
    await flick([500, 40], -96);
    const { duration } = movesOf(element)[0].effect.getTiming();
    const positions = [];
    for (const share of [0, 0.01, 0.4, 0.8, 1 - 1e-6]) {
      await freeze(element, share);
      positions.push(element.position * 200);
    }
    expect((positions[1] - positions[0]) / (duration / 100), 'px per ms').to.be.within(1.2, 2.1);
    expect(positions[2] - positions[0]).to.be.above(3 * (positions[4] - positions[2]));
    expect([positions[4] > 400, duration <= 1300]).to.eql([true, true]);
  });

  itWithDevTools('never overshoots an end', async () => {
    const element = await strip('snap="none"', 6);
    await flick([600, 40], -300);
    for (const share of [0.2, 0.5, 0.9]) {
      await freeze(element, share);
      expect(element.position).to.be.at.most(3);
    }
    await expectAt(element, 3);
    expect(isDisabled(element, 'next')).to.be.true;
  });

  itWithDevTools('has no gap in a loop, for several laps', async () => {
    const element = await strip('snap="slide" wrap', 4);
    await flick([600, 40], -450);
    for (let share = 0.01; share < 1; share += 0.04) {
      await freeze(element, share);
      const row = spans(element);
      expect([row[0].start <= 1, row.at(-1).end >= 599]).to.eql([true, true]);
      row.slice(1).forEach(({ start }, at) => expect(start).to.be.closeTo(row[at].end, 1));
    }
    const last = element.position;
    await settle(element);
    expect(element.position).to.equal(Math.round(last) % 4);
  });

  itWithDevTools('is caught by a press, which is no click', async () => {
    const element = await strip(
      'snap="none"',
      boxes(40, () => '<a href="#followed" style="display:block;height:100px"></a>'),
    );
    await flick([500, 40], -120);
    await freeze(element, 0.1);
    const caught = element.position;
    await clickAt(300, 40);
    await expectAt(element, caught, Math.round(caught));
    expect(location.hash).to.equal('');
  });

  it('follows a trackpad by the pixel', async () => {
    const element = await strip('snap="none"');
    const settles = record(element, 'slider-settle');
    await hover(element);
    await input(['wheel', 60, 0]);
    await until(() => settles.length);
    expect(element.position).to.be.within(0.1, 0.9);
  });

  it('goes back when the move is refused', async () => {
    const element = await strip('snap="none"');
    element.addEventListener('slider-before-change', (event) => event.preventDefault());
    await drag([500, 40], -340);
    await expectAt(element, 0, 0);
  });

  it('warns once with a fade, which pages', async () => {
    const element = await slider('snap="none" effect="fade"');
    await drag([500, 40], -100);
    await expectShowing(element, '1');
    expect(takeWarnings()).to.have.length(1);
  });
});

describe('wheel', () => {
  const tall = (attributes) =>
    mount(`<image-slider wheel ${attributes}>${boxes(3)}</image-slider><div style="height:3000px"></div>`);

  itWithWheelEnd('makes a move of each notch, and leaves the page to scroll at the end', async () => {
    const element = await tall('');
    await hover(element);
    for (const index of [1, 2]) {
      await input(['wheel', 0, 120]);
      await until(() => element.index === index);
    }
    expect(scrollY).to.equal(0);
    // A browser keeps the rest of a quick series with whoever took its first turn.
    await until(
      async () => (await input(['move', 300 + Math.random() * 100, 60], ['wheel', 0, 120]), scrollY > 0),
    );
    expect(element.index).to.equal(2);
  });

  itWithDevTools("makes one move of a trackpad's flick", async () => {
    const element = await tall('wrap');
    await timedMouse(
      ...[4, 30, 110, 120, 80, 50, 20, 8, 2].map((deltaY) => ({
        type: 'mouseWheel',
        x: 300,
        y: 60,
        deltaX: 0,
        deltaY,
      })),
    );
    await expectShowing(element, '1');
    expect(scrollY).to.equal(0);
  });
});

describe('shape="scrollbar"', () => {
  async function withBar(attributes) {
    const element = await strip(
      attributes,
      `${boxes(12)}<slider-progress shape="scrollbar"></slider-progress>`,
    );
    return [element, part(element.lastElementChild, 'bar')];
  }
  const spanOf = (thumb) => [rect(thumb).left - 20, rect(thumb).width].map(Math.round);

  it('leaves a click right below the slider to the page, and is still 24 px high to the pointer', async () => {
    const [element] = await withBar('pagination="none"');
    element.insertAdjacentHTML('afterend', '<button style="display:block;width:100%">Buy</button>');
    const clicks = record(element.nextElementSibling, 'click');
    const { right, bottom } = rect(element);
    await clickAt(right - 10, bottom + 2);
    expect([clicks.length, element.index]).to.eql([1, 0]);
    await clickAt(right - 10, bottom - 23);
    await expectAt(element, 9);
  });

  it('says its position itself, so that the live region does not', async () => {
    const [element] = await withBar('');
    const scrollbar = element.lastElementChild.shadowRoot.querySelector('[role=slider]');
    scrollbar.focus();
    await press('ArrowRight');
    await frames();
    expect([scrollbar.ariaValueText, speech(element).textContent]).to.eql(['Page 2 of 4', '']);
  });

  it('has a thumb as long as the share in view, which follows a drag and a move', async () => {
    const [element, thumb] = await withBar('');
    expect(spanOf(thumb)).to.eql([0, 150]);
    await pull([500, 40], -400);
    await frames();
    expect(spanOf(thumb)).to.eql([100, 150]);
    await letGo();
    await settle(element);
    expect(spanOf(thumb)).to.eql([150, 150]);
  });

  for (const [attributes, dx, position] of [
    ['', 220, 3],
    ['snap="slide"', 220, 4],
    ['snap="none"', 220, 4.4],
    ['dir="rtl"', -220, 3],
  ]) {
    it(`is dragged, and then rests at ${position} [${attributes}]`, async () => {
      const [element, thumb] = await withBar(attributes);
      await pull(middleOf(thumb), dx);
      expect(spans(element)[0].start).to.be.closeTo(-80, 2);
      await letGo();
      await expectAt(element, position);
    });
  }

  it('takes a click on its track, and keys', async () => {
    const [element, thumb] = await withBar('');
    await clickAt(615, middleOf(thumb)[1] - 7);
    await expectAt(element, 9);
    for (const [key, position] of [
      ['ArrowLeft', 6],
      ['Home', 0],
      ['PageDown', 3],
    ]) {
      await press(key);
      await expectAt(element, position);
    }
    await expect(stage).to.be.accessible();
  });
});
