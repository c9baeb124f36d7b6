import { expect } from '@open-wc/testing';
import { press } from '../../support/input.js';
import { boxes, frames, mount, stage } from '../../support/page.js';
import { expectShowing, focused, groupOf, part, settle } from '../../support/screen.js';

const links = (count) => boxes(count, (n) => `<a href="#to-${n}" tabindex="0">Link ${n}</a>`);
const nameOfFocus = () => focused().ariaLabel ?? focused().textContent;

async function between(attributes, slides = links(5)) {
  const element = await mount(
    `<button>Before</button><image-slider aria-label="Test" ${attributes}>${slides}</image-slider><button>After</button>`,
  );
  stage.firstElementChild.focus();
  return element;
}

async function tabUntil(name, modifier?) {
  const stops = [];
  while (stops.at(-1) !== name && stops.length < 20) {
    await press('Tab', modifier);
    stops.push(nameOfFocus());
  }
  return stops;
}

describe('Tab', () => {
  it('starts at the play button, meets only what is seen, in that order, and leaves both ways', async () => {
    const element = await between('autoplay wrap columns="3" step="1"', links(4));
    element.goTo(2);
    await settle(element);
    const stops = [
      'Play slideshow',
      'Previous slide',
      'Link 2',
      'Link 3',
      'Link 0',
      'Next slide',
      'Page 3 of 4',
    ];
    expect(await tabUntil('After')).to.eql([...stops, 'After']);
    expect(await tabUntil('Before', 'Shift')).to.eql([...stops.reverse(), 'Before']);
    await expectShowing(element, '2 3 0');
  });

  it('stops autoplay on entering, until play is pressed', async () => {
    const element = await between('autoplay');
    await tabUntil('After');
    expect(element.playing).to.be.false;
    await tabUntil('Play slideshow', 'Shift');
    await press('Enter');
    expect([element.playing, nameOfFocus()]).to.eql([true, 'Pause slideshow']);
    await press('Tab');
    expect(element.playing).to.be.true;
  });

  it('stops at the slide when there is no control to stop at', async () => {
    const element = await between('arrows="none" pagination="none"', boxes(3));
    await press('Tab');
    await press('ArrowRight');
    await expectShowing(element, '1');
    expect([nameOfFocus(), await tabUntil('After')]).to.eql(['2 of 3', ['After']]);
  });
});

describe('focus', () => {
  it('stays on an arrow that reaches its end', async () => {
    const element = await between('', boxes(2));
    part(element, 'next').focus();
    for (const key of ['Enter', ' ']) await press(key);
    expect([element.index, focused()]).to.eql([1, part(element, 'next')]);
  });

  const departures = {
    'moves out of view': (element) => element.next(),
    'is removed': (element) => element.slides[0].remove(),
    'is hidden': (element) => (element.slides[0].hidden = true),
    'loses its box in a long list': (element) => element.goTo(40, { animate: false }),
  };
  for (const [how, depart] of Object.entries(departures)) {
    it(`goes to the current slide when the one that held it ${how}`, async () => {
      const element = await between('', links(60));
      element.querySelector('a').focus();
      depart(element);
      await settle(element);
      expect(focused()).to.equal(groupOf(element.slides[element.index]));
    });
  }

  it('goes to the current slide when the controls vanish', async () => {
    for (const name of ['next', 'dot']) {
      const element = await between('');
      part(element, name).focus();
      element.columns = '5';
      await frames();
      expect(nameOfFocus(), name).to.equal('1 of 5');
    }
  });

  it('stays in a slide that stays in view across the wrap', async () => {
    const element = await between('wrap columns="3" step="1"', links(4));
    element.slides[2].firstChild.focus();
    element.goTo(3);
    element.goTo(2);
    await settle(element);
    expect(nameOfFocus()).to.equal('Link 2');
  });

  it('is not taken back once the visitor has left', async () => {
    const element = await between('');
    element.querySelector('a').focus();
    focused().blur();
    await frames();
    element.next();
    await settle(element);
    expect(focused()).to.equal(document.body);
  });
});

describe('a slide that is removed while it has focus', () => {
  it('hands focus to the slide that takes its place', async () => {
    const element = await between('columns="3"', links(7));
    await tabUntil('Link 1');
    element.slides[1].remove();
    await frames();
    expect(await tabUntil('Link 3')).to.eql(['Link 2', 'Link 3']);
  });
});
