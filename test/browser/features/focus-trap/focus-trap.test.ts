import { expect } from '@open-wc/testing';
import { press } from '../../support/input.js';
import { boxes, frames, mount, stage } from '../../support/page.js';
import { focused } from '../../support/screen.js';

/** Keeps focus in a dialog by what the light DOM shows, as the dialogs of most component libraries do. */
function trap(dialog) {
  let last;
  dialog.addEventListener('focusin', ({ target }) => (last = target));
  dialog.addEventListener('focusout', ({ relatedTarget }) => {
    if (relatedTarget && !dialog.contains(relatedTarget)) last.focus();
  });
  dialog.addEventListener('keydown', (key) => {
    const stops = [...dialog.querySelectorAll('a,button')];
    if (key.shiftKey) stops.reverse();
    if (key.code !== 'Tab' || key.target !== stops.at(-1)) return;
    key.preventDefault();
    stops[0].focus();
  });
}

const CLOSE = '<button id="close">Close</button>';
const sliderOf = (attributes, slides = boxes(3)) =>
  `<image-slider id="slider" aria-label="Test" wrap ${attributes}>${slides}</image-slider>`;
const LINKS = boxes(3, (index) => `<a id="link-${index}" href="#">Link</a>`);

async function inDialog(content) {
  await mount(
    `<button id="before">A</button><div role="dialog">${content}</div><button id="after">B</button>`,
  );
  stage.querySelector('#close').focus();
  return stage.querySelector('[role=dialog]');
}

async function tabThrough(count, modifier?) {
  const names = [];
  while (names.length < count) {
    await press('Tab', modifier);
    await frames(1);
    names.push(focused().id || focused().part[0] || focused().role);
  }
  return names;
}

describe('in a dialog that traps focus by script', () => {
  for (const [name, content, round] of [
    ['a slider and then a button', sliderOf('') + CLOSE, ['previous', 'next', 'dot']],
    ['a button and then a slider', CLOSE + sliderOf(''), ['previous', 'next', 'dot']],
    ['links in slides out of view', CLOSE + sliderOf('', LINKS), ['previous', 'link-0', 'next', 'dot']],
    ['links alone', CLOSE + sliderOf('arrows="none" pagination="none"', LINKS), ['group', 'link-0']],
    [
      'a pagination of its own',
      `${sliderOf('pagination="none"')}${CLOSE}<slider-pagination for="slider"></slider-pagination>`,
      ['dot', 'previous', 'next'],
    ],
  ]) {
    it(`Tab goes round in both directions, with ${name}`, async () => {
      trap(await inDialog(content));
      expect(await tabThrough(round.length + 1)).to.eql([...round, 'close']);
      expect(await tabThrough(round.length + 1, 'Shift')).to.eql([...round.toReversed(), 'close']);
    });
  }

  it('Tab leaves a dialog that has no trap', async () => {
    await inDialog(CLOSE + sliderOf(''));
    expect(await tabThrough(4)).to.eql(['previous', 'next', 'dot', 'after']);
  });

  it('an editor keeps a Tab that it has taken', async () => {
    await inDialog(`<textarea id="close"></textarea>${sliderOf('')}`);
    stage.querySelector('textarea').onkeydown = (key) => key.preventDefault();
    expect(await tabThrough(1)).to.eql(['close']);
  });
});
