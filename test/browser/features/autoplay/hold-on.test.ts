import { expect } from '@open-wc/testing';
import '../../../../src/features/scroll/index.js';
import { click, hover, input, middleOf, unhover } from '../../support/input.js';
import { fakeTime, frames, itWithTouch, record, slider, takeWarnings, until } from '../../support/page.js';
import { part, rect } from '../../support/screen.js';

function stateOf(element) {
  let state;
  const detail = { onClock: (clock) => (state = clock.state) };
  element.dispatchEvent(new CustomEvent('slider-request', { detail }));
  return state;
}

async function running(attributes) {
  const element = await slider(`interval="60s" ${attributes}`);
  await until(() => stateOf(element) === 'running');
  return element;
}

// First, because WebKit goes on reading the real `performance` in code that has already run often.
describe('hold()', () => {
  it('keeps the time that is left until every hold has ended', async () => {
    const time = fakeTime();
    const element = await running('autoplay');
    const clock = record(element, 'slider-autoplay');
    time.tick(10_000);
    const [endFirst, endSecond] = [element.hold(), element.hold()];
    endFirst();
    endFirst();
    time.tick(600_000);
    expect(clock).to.eql([{ state: 'held', duration: 60_000, elapsed: 10_000 }]);
    expect(element.playing).to.be.true;
    endSecond();
    time.tick(49_999);
    expect(element.index).to.equal(0);
    time.tick(1);
    expect(element.index).to.equal(1);
  });

  it('lasts through a pause and a play, and starts nothing when it ends', async () => {
    const element = await slider();
    const end = element.hold();
    element.play();
    await frames(3);
    expect(stateOf(element)).to.equal('held');
    element.pause();
    end();
    expect(stateOf(element)).to.equal('stopped');
  });

  it('stops a ticker where it is', async () => {
    const element = await running('ticker columns="3"');
    const place = () => rect(element.slides[1]).left;
    const end = element.hold();
    await frames(3);
    const held = place();
    await frames(5);
    expect(place()).to.equal(held);
    end();
    await until(() => place() < held - 2);
  });
});

describe('hold-on', () => {
  for (const [value, hovered, pressed] of [
    ['', 'held', 'held'],
    ['hover', 'held', 'held'],
    ['press', 'running', 'held'],
    ['none', 'running', 'running'],
  ]) {
    for (const mover of ['autoplay', 'ticker no-swipe']) {
      it(`="${value}" leaves ${mover} ${hovered} under a mouse, and ${pressed} under its button`, async () => {
        const element = await running(`${mover} hold-on="${value}"`);
        await hover(element);
        expect(stateOf(element)).to.equal(hovered);
        await input(['down']);
        expect(stateOf(element)).to.equal(pressed);
        await input(['up']);
        await until(() => stateOf(element) === hovered);
        await unhover();
        await until(() => stateOf(element) === 'running');
      });
    }

    itWithTouch(`="${value}" decides whether a finger holds`, async () => {
      const element = await running(`autoplay hold-on="${value}"`);
      await input(['touch', ...middleOf(element)]);
      expect(stateOf(element)).to.equal(/hover|none/.test(value) ? 'running' : 'held');
      await input(['lift']);
      expect(stateOf(element)).to.equal('running');
    });
  }

  it('ends a press that is let go outside the slider', async () => {
    const element = await running('autoplay no-swipe hold-on="press"');
    await input(['move', ...middleOf(element)], ['down'], ['move', 700, 500]);
    expect(stateOf(element)).to.equal('held');
    await input(['up']);
    expect(stateOf(element)).to.equal('running');
  });

  it('can change under the mouse', async () => {
    const element = await running('autoplay');
    await hover(element);
    element.holdOn = 'press';
    expect([stateOf(element), element.getAttribute('hold-on')]).to.eql(['running', 'press']);
    element.holdOn = 'Press, hover';
    expect([stateOf(element), element.getAttribute('hold-on')]).to.eql(['held', null]);
  });

  it('keeps the pause button', async () => {
    const element = await running('autoplay hold-on="none"');
    await click(part(element, 'play'));
    expect(stateOf(element)).to.equal('stopped');
  });

  it('warns of a word that it does not know', async () => {
    const element = await slider('autoplay hold-on="hover focus"');
    expect(element.holdOn).to.equal('hover press');
    expect(takeWarnings().join()).to.include('hold-on="hover focus". It takes hover, press');
  });
});
