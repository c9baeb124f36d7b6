import { expect } from '@open-wc/testing';
import { click, press } from '../../support/input.js';
import { boxes, frames, mount, slider, stage, takeWarnings, until, warnings } from '../../support/page.js';
import { part } from '../../support/screen.js';

async function show(button, attributes = '') {
  const sliders = ['a', 'b'].map((id) => `<image-slider id="${id}" ${attributes}>${boxes(6)}</image-slider>`);
  await mount(button + sliders.join(''));
  return [...stage.querySelectorAll('slider-button, image-slider')];
}

describe('a <slider-button>', () => {
  it('with a range goes to its first slide, and is current on any of them', async () => {
    const [button, element] = await show(
      '<slider-button for="a" action="go-to" value=" 2 – 4">Plan</slider-button>',
    );
    await click(button);
    expect([element.index, button.value]).to.eql([2, '2-4']);
    const current = [];
    for (const index of [1, 2, 4, 5]) {
      element.index = index;
      await frames();
      current.push(button.matches(':state(current)'));
    }
    expect(current).to.eql([false, true, true, false]);
  });

  it('warns of a range that runs backwards', async () => {
    const [button] = await show('<slider-button for="a" action="go-to" value="4-2">Plan</slider-button>');
    expect([button.matches(':state(disabled)'), takeWarnings().length]).to.eql([true, 1]);
  });

  it('moves every slider that it names, until none can move', async () => {
    const [button, a, b] = await show('<slider-button for="a, b">On</slider-button>');
    a.index = 5;
    b.index = 3;
    await click(button);
    expect([a.index, b.index, button.matches(':state(disabled)')]).to.eql([5, 4, false]);
    await click(button);
    await until(() => button.matches(':state(disabled)'));
    a.index = b.index = 0;
    button.for = 'a';
    await click(button);
    expect([a.index, b.index]).to.eql([1, 0]);
  });

  it('pauses all while any plays, in place of their own buttons', async () => {
    const [button, a, b] = await show(
      '<slider-button for="a b" action="toggle">Pause</slider-button>',
      'autoplay no-play-button arrows="none" pagination="none"',
    );
    expect([part(a, 'play'), a.offsetHeight]).to.eql([undefined, 100]);
    a.pause();
    await click(button);
    expect([a.playing, b.playing]).to.eql([false, false]);
    await click(button);
    expect([a.playing, b.playing, button.matches(':state(playing)')]).to.eql([true, true, true]);
  });

  it('is asked for by no-play-button', async () => {
    await slider('autoplay no-play-button');
    await until(() => warnings.length);
    expect(takeWarnings().join()).to.match(/no-play-button.*toggle/);
  });

  it('is not dimmed while it shows its ring', async () => {
    const [button] = await show(
      '<slider-button for="a" action="previous" style="opacity:.3">Back</slider-button>',
    );
    stage.prepend(document.createElement('button'));
    stage.querySelector('button').focus();
    await press('Tab');
    expect(getComputedStyle(button).opacity).to.equal('1');
    await press('Tab');
    expect(getComputedStyle(button).opacity).to.equal('0.3');
  });
});
