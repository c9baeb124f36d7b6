import { expect } from '@open-wc/testing';
import '../../../../src/features/lightbox/index.js';
import { accessibilityTree, expectAccessible } from '../../support/axe.js';
import { click, clickAt, press } from '../../support/input.js';
import {
  boxes,
  frames,
  itWithDevTools,
  mount,
  once,
  record,
  slider,
  stage,
  takeWarnings,
  times,
  until,
} from '../../support/page.js';
import { expectShowing, focused, rect } from '../../support/screen.js';

const PHOTOS = times(
  3,
  (n) => `<img data-name="${n}" src="/photos/espresso.jpg" alt="Cup ${n}" width="600" height="400">`,
);

/** Buttons above a slider, each given as its attributes and its content. */
async function above(buttons, attributes = '', slides = boxes(3)) {
  const element = await mount(
    `${buttons.map(([own, content = 'Press']) => `<slider-button for="s" ${own}>${content}</slider-button> `).join('')}
    <image-slider id="s" aria-label="Test" arrows="none" pagination="none" ${attributes}>${slides}</image-slider>`,
  );
  return [element, ...stage.querySelectorAll('slider-button')];
}

const statesOf = (button) =>
  ['disabled', 'current', 'playing'].filter((name) => button.matches(`:state(${name})`)).join(' ');
const told = (button, name) => button.shadowRoot.querySelector('button').getAttribute(`aria-${name}`);

describe('<slider-button>', () => {
  it('goes on by default, goes back, and is disabled at each end', async () => {
    const [element, back, on] = await above([['action="previous"'], ['']]);
    const changes = record(element, 'slider-change');
    expect([statesOf(back), statesOf(on), told(back, 'disabled')]).to.eql(['disabled', '', 'true']);
    for (const _ of [1, 2, 3]) await click(on);
    await expectShowing(element, '2');
    expect([statesOf(back), statesOf(on), document.activeElement]).to.eql(['', 'disabled', on]);
    await click(back);
    expect(changes.map(({ index, cause }) => `${cause} ${index}`)).to.eql(['arrow 1', 'arrow 2', 'arrow 1']);
  });

  for (const attribute of ['wrap', 'rewind']) {
    it(`has no end with ${attribute}, until all the slides fit`, async () => {
      const [element, back] = await above([['action="previous"']], attribute);
      expect(statesOf(back)).to.equal('');
      element.columns = 3;
      await until(() => statesOf(back) === 'disabled');
    });
  }

  it('can act again when a slide is added', async () => {
    const [element, on] = await above([['']], 'index="2"');
    element.insertAdjacentHTML('beforeend', boxes(1));
    await until(() => !statesOf(on));
  });

  it('is one stop for Tab, and takes Enter and the space bar', async () => {
    const [element, first, second] = await above([['action="previous"'], ['']]);
    first.focus();
    await press('Tab');
    expect(document.activeElement).to.equal(second);
    expect(getComputedStyle(focused()).outlineStyle).to.equal('solid');
    await press('Enter');
    await press(' ');
    await expectShowing(element, '2');
  });

  it('goes to a slide, and is current while that slide is', async () => {
    const [element, first, last, missing] = await above(
      [0, 2, 3].map((value) => [`action="go-to" value="${value}"`]),
    );
    expect([first, last, missing].map(statesOf)).to.eql(['current', '', 'disabled']);
    await click(missing);
    expect(element.index).to.equal(0);
    await click(last);
    await expectShowing(element, '2');
    expect([first, last].map((each) => [statesOf(each), told(each, 'current')])).to.eql([
      ['', null],
      ['current', 'true'],
    ]);
  });

  it('plays and pauses, and says so by its name or as pressed', async () => {
    const [element, icon, worded] = await above(
      [
        ['action="toggle"', '#'],
        ['action="toggle"', 'Slideshow'],
      ],
      'wrap',
    );
    const heard = () => [statesOf(icon), told(icon, 'label'), told(icon, 'pressed'), told(worded, 'pressed')];
    expect(heard()).to.eql(['', 'Play slideshow', null, 'false']);
    await click(icon);
    expect([element.playing, ...heard()]).to.eql([true, 'playing', 'Pause slideshow', null, 'true']);
    await click(worded);
    expect([element.playing, statesOf(icon)]).to.eql([false, '']);
  });

  for (const input of ['a click', 'the keyboard']) {
    it(`pauses from inside a slider that plays, by ${input}`, async () => {
      await mount(
        `<button>Before</button><image-slider aria-label="Test" autoplay wrap>${boxes(3)}<slider-button action="toggle">#</slider-button></image-slider>`,
      );
      const element = stage.lastElementChild;
      const toggle = element.lastElementChild;
      if (input === 'a click') await click(toggle);
      else {
        // Focus stops the slider, as it does on the built-in button.
        stage.firstElementChild.focus();
        while (document.activeElement !== toggle) await press('Tab');
      }
      await frames();
      expect([element.playing, told(toggle, 'label')]).to.eql([false, 'Play slideshow']);
      await (input === 'a click' ? click(toggle) : press('Enter'));
      await frames(3);
      expect(element.playing).to.be.true;
    });
  }

  it('plays from inside a slide, where any other button stops the slider', async () => {
    const element = await slider(
      'wrap',
      boxes(3, () => '<slider-button action="toggle">Slideshow</slider-button>'),
    );
    const toggle = element.querySelector('slider-button');
    for (const plays of [true, false, true]) {
      await click(toggle);
      await frames();
      expect(element.playing).to.equal(plays);
    }
  });

  for (const [value, index] of [
    ['', 1],
    ['value="2"', 2],
  ]) {
    it(`opens the lightbox on slide ${index} with [${value}], and has the focus again after it`, async () => {
      const [element, button] = await above([[`action="open-lightbox" ${value}`]], 'index="1"', PHOTOS);
      const opened = once(element, 'slider-lightbox');
      button.focus();
      await press('Enter');
      expect((await opened).detail).to.include({ open: true, index });
      await press('Escape');
      await until(() => document.activeElement === button);
    });
  }

  it("is named by its words, else by the slider's label, and follows both", async () => {
    const [element, ...buttons] = await above(
      [
        ['', 'On <b>we</b> go<span hidden> not</span>'],
        ['', '<svg width="9" height="9"><title>Onward</title></svg>'],
        ['', '<img alt="Forward" width="9" height="9">'],
        ['', '→'],
        ['action="go-to" value="1"', '•'],
      ],
      'label-next="Weiter"',
    );
    const names = () => buttons.map((button) => told(button, 'label'));
    expect(names()).to.eql(['On we go', 'Onward', 'Forward', 'Weiter', '2 of 3']);
    element.labelNext = 'Suivant';
    buttons[0].textContent = 'More';
    await frames();
    expect(names()).to.eql(['More', 'Onward', 'Forward', 'Suivant', '2 of 3']);
  });

  itWithDevTools('is one button to a screen reader, which hears its words once', async () => {
    await above([['', 'Onward']]);
    expect((await accessibilityTree()).filter((line) => line.includes('Onward'))).to.eql(['button Onward']);
  });

  it('passes axe with each action', async () => {
    await above(
      ['next', 'previous', 'toggle', 'go-to', 'open-lightbox'].map((action) => [
        `action="${action}" value="0" style="padding:12px"`,
      ]),
    );
    await expectAccessible(stage);
  });

  it('has no look of its own, and the size and layout that the page gives it', async () => {
    const [element, plain, styled] = await above([
      [''],
      ['style="display:grid;place-items:center;width:80px;height:60px"', '<b>x</b>'],
    ]);
    const { backgroundColor, borderTopWidth, paddingTop, font } = getComputedStyle(plain);
    expect([backgroundColor, borderTopWidth, paddingTop, font]).to.eql([
      'rgba(0, 0, 0, 0)',
      '0px',
      '0px',
      getComputedStyle(stage).font,
    ]);
    const [box, content] = [rect(styled), rect(styled.firstChild)];
    expect(content.left - box.left).to.be.closeTo(box.right - content.right, 1);
    await clickAt(box.right - 2, box.bottom - 2);
    await expectShowing(element, '1');
  });

  it('covers nothing else when the page takes its position away', async () => {
    const [element, button] = await above([['style="position:static"']]);
    await clickAt(400, rect(button).top + 5);
    expect(element.index).to.equal(0);
    await click(button);
    await expectShowing(element, '1');
  });

  it('inside a slider is no slide, lies on the slides and takes no room', async () => {
    const element = await slider(
      'arrows="none" pagination="none"',
      `<slider-button action="previous">Back</slider-button>${boxes(3)}<slider-button>On</slider-button>`,
    );
    const [back, on] = element.querySelectorAll('slider-button');
    expect([element.slides.length, rect(element).height]).to.eql([3, 100]);
    expect([rect(back).left, rect(on).right].map(Math.round)).to.eql([
      rect(element).left,
      rect(element).right,
    ]);
    await click(on);
    await expectShowing(element, '1');
  });

  it('follows no link around it, and submits no form', async () => {
    const element = await mount(
      `<form><a href="#followed"><image-slider aria-label="Test" arrows="none">${boxes(2)}<slider-button>On</slider-button></image-slider></a></form>`,
    );
    const submits = record(stage, 'submit');
    stage.addEventListener('submit', (event) => event.preventDefault());
    // The second click finds it disabled.
    for (const _ of [1, 2]) await click(element.lastElementChild);
    expect([element.index, location.hash, submits]).to.eql([1, '', []]);
  });

  it('does nothing for a click that the page has cancelled', async () => {
    const [element, on] = await above([['']]);
    stage.addEventListener('click', (event) => event.preventDefault());
    await click(on);
    expect(element.index).to.equal(0);
  });

  it('still acts, once, for a click that the page has only stopped', async () => {
    const [element, on] = await above([['onclick="event.stopPropagation()"']]);
    await click(on);
    await expectShowing(element, '1');
  });

  it('waits for a slider that comes later, and is disabled again when it goes', async () => {
    await mount('<slider-button for="late">On</slider-button>');
    const button = stage.firstElementChild;
    expect(statesOf(button)).to.equal('disabled');
    stage.insertAdjacentHTML('beforeend', `<image-slider id="late">${boxes(3)}</image-slider>`);
    await until(() => !statesOf(button));
    stage.prepend(button);
    button.click();
    await expectShowing(stage.lastElementChild, '1');
    stage.lastElementChild.remove();
    await until(() => statesOf(button) === 'disabled');
  });

  it('reads its attributes as people write them, and warns of the rest', async () => {
    const [, loose, unknown] = await above([
      ['action=" Go-To " value=" 2 "'],
      ['action="back"'],
      ['action="go-to"'],
    ]);
    expect([loose.action, loose.value, unknown.action]).to.eql(['go-to', 2, 'next']);
    const warnings = takeWarnings();
    expect(warnings).to.have.length(2);
    expect(warnings.join()).to.contain('action="back"').and.contain('needs a value');
  });
});
