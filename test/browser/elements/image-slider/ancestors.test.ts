import { expect } from '@open-wc/testing';
import '../../../../src/features/scroll/index.js';
import { click, drag, middleOf, swipe } from '../../support/input.js';
import { boxes, itWithTouch, mount, record, stage } from '../../support/page.js';
import { dots, part, settle } from '../../support/screen.js';

async function inCard(attributes = '', { tag = 'div', inside = '', beside = '', count = 5 } = {}) {
  const element = await mount(
    `<${tag}><image-slider id="slider" aria-label="Test" ${attributes}>${boxes(count)}${inside}</image-slider>${beside}</${tag.split(' ')[0]}>`,
  );
  return { element, card: stage.firstElementChild };
}

const ownDots = (element) => dots(element.shadowRoot.querySelector('slider-pagination'));
const CAPTORS = { 'its target': ({ target }) => target, itself: ({ currentTarget }) => currentTarget };
const capture = (card, captorOf) =>
  card.addEventListener('pointerdown', (down) => captorOf(down).setPointerCapture(down.pointerId));

describe('in an ancestor that listens for clicks', () => {
  for (const tag of ['div', 'a href="#elsewhere"']) {
    it(`a click on a control reaches the slider, and not the <${tag}>`, async () => {
      const { element, card } = await inCard('tap="sides"', { tag });
      const [onSlider, onCard] = [element, card].map((each) => record(each, 'click'));
      await click(part(element, 'next'));
      await click(ownDots(element)[3]);
      await settle(element);
      await click(element);
      expect([element.index, onSlider.length, onCard.length, location.hash]).to.eql([4, 3, 0, '']);
    });
  }

  it("a click on a slide is the ancestor's, and one on a pagination beside the slider is not", async () => {
    const { element, card } = await inCard('', {
      beside: '<slider-pagination for="slider"></slider-pagination>',
    });
    const onCard = record(card, 'click');
    await click(dots(card.lastElementChild)[2]);
    await settle(element);
    expect([element.index, onCard.length]).to.eql([2, 0]);
    await click(element);
    expect(onCard).to.have.length(1);
  });
});

for (const [name, captorOf] of Object.entries(CAPTORS)) {
  describe(`in an ancestor that captures the pointer on ${name}`, () => {
    it('arrows and dots work', async () => {
      const { element, card } = await inCard('', {
        beside: '<slider-pagination for="slider"></slider-pagination>',
      });
      capture(card, captorOf);
      const changes = record(element, 'slider-change');
      for (const control of [part(element, 'next'), ownDots(element)[3], dots(card.lastElementChild)[2]])
        await click(control);
      expect(changes.map(({ index }) => index)).to.eql([1, 3, 2]);
    });

    /** The moves of a pressed pointer that the card hears. */
    function movesOn(card) {
      const moves = [];
      for (const type of ['pointermove', 'mousemove', 'touchmove'])
        card.addEventListener(type, ({ buttons }) => buttons !== 0 && moves.push(type));
      return moves;
    }

    for (const [pointer, test, pullBy] of [
      ['mouse', it, drag],
      ['finger', itWithTouch, swipe],
    ]) {
      test(`a ${pointer}'s drag is the slider's alone, and one across it is the ancestor's`, async () => {
        const { element, card } = await inCard();
        capture(card, captorOf);
        const moves = movesOn(card);
        const from = [500, middleOf(element)[1] - 30];
        await pullBy(from, -400);
        await settle(element);
        expect([element.index, moves]).to.eql([1, []]);
        await pullBy(from, 0, 80);
        expect([element.index, moves.length > 0]).to.eql([1, true]);
      });
    }

    it('a drag of a scrollbar or of a long pagination is theirs alone', async () => {
      const { element, card } = await inCard('pagination="none"', {
        count: 40,
        inside: '<slider-progress shape="scrollbar"></slider-progress>',
        beside: '<slider-pagination for="slider" type="thumbnails"></slider-pagination>',
      });
      capture(card, captorOf);
      const moves = movesOn(card);
      const strip = part(card.lastElementChild, 'pagination');
      await drag(middleOf(strip), -200);
      expect([strip.scrollLeft > 100, element.index]).to.eql([true, 0]);
      await drag(middleOf(part(element.lastElementChild, 'bar')), 300);
      expect([element.index > 10, moves]).to.eql([true, []]);
    });
  });
}
