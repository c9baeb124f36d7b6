import { expect } from '@open-wc/testing';
import { css } from 'lit';
import { openPage, STYLESHEET } from '../../support/document.js';
import { click, drag, middleOf, press } from '../../support/input.js';
import {
  box,
  boxes,
  devTools,
  fakeTime,
  frames,
  itWithDevTools,
  mount,
  slider,
  stage,
  times,
  until,
} from '../../support/page.js';
import {
  animationsOf,
  dots,
  expectShowing,
  part,
  rect,
  settle,
  showing,
  spans,
} from '../../support/screen.js';

const markup = (attributes = '', count = 5) => `<image-slider ${attributes}>${boxes(count)}</image-slider>`;
const SCRIPT = '<script type="module" src="/src/index.ts"></script>';

describe('containers', () => {
  for (const attributes of ['columns="2"', 'columns="1 @400:2"', 'columns="2" auto-height']) {
    it(`is right in the first visible frame of a dialog [${attributes}]`, async () => {
      const element = await mount(
        `<dialog style="width:500px">${markup(`${attributes} index="2"`)}</dialog>`,
      );
      stage.firstChild.showModal();
      await frames(1);
      expect([showing(element), rect(element).height, dots(element).length]).to.eql(['2 3', 144, 3]);
    });
  }

  it('can be moved by script in a closed tab', async () => {
    const element = await mount(`<div hidden>${markup('wrap')}</div>`);
    element.previous();
    await frames();
    stage.firstChild.hidden = false;
    await expectShowing(element, '4');
  });

  for (const parent of [
    'display:flex',
    'display:grid',
    'display:grid;grid-template-columns:1fr',
    'display:flex;flex-direction:column;align-items:start',
  ]) {
    it(`takes the space on offer in ${parent}, nested or not`, async () => {
      const wide = `<image-slider columns="2">${times(20, () => '<img src="/photos/espresso.jpg" alt="" width="3000" height="2000">')}</image-slider>`;
      for (const content of [wide, `<div><div style="display:flex">${wide}</div></div>`, markup()]) {
        expect(rect(await mount(`<div style="${parent}">${content}</div>`)).width).to.equal(600);
      }
    });
  }

  it('matches its box at a fractional width, under scale and under zoom', async () => {
    for (const style of ['', 'scale:0.7', 'zoom:1.1']) {
      const element = await mount(
        `<div style="width:100.4px;${style}">${markup('index="3" style="--slider-gap:0"')}</div>`,
      );
      const [{ start, end, length }, ...others] = spans(element);
      expect([Math.abs(start) < 0.05, Math.abs(end - length) < 0.05, others]).to.eql([true, true, []]);
    }
  });

  it("works inside another element's shadow root, with its controls", async () => {
    const root = stage.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    root.innerHTML = `${markup('id="inner"')}<slider-pagination for="inner"></slider-pagination><button commandfor="inner" command="--next">Next</button>`;
    await frames();
    const [element, pagination, button] = root.children;
    await click(dots(pagination)[2]);
    await click(button);
    await settle(element);
    await drag(middleOf(element), -100);
    await expectShowing(element, '4');
  });

  it('submits no form', async () => {
    const element = await mount(`<form>${markup('autoplay')}</form>`);
    let submits = 0;
    stage.addEventListener('submit', (event) => (submits++, event.preventDefault()));
    for (const name of ['play', 'next', 'dot', 'next']) await click(part(element, name));
    expect([submits, element.index]).to.eql([0, 1]);
  });

  it('stands a CSS reset', async () => {
    const reset =
      '<style>*,::before,::after{margin:0;padding:0;border:0;box-sizing:border-box} button{all:unset} img{max-width:100%}</style>';
    const { slider: element, loadScript } = await openPage(
      `<image-slider columns="2">${boxes(4)}<slider-progress></slider-progress></image-slider>`,
      { head: STYLESHEET + reset },
    );
    const before = rect(element).height;
    await loadScript();
    expect([before, rect(element).height, rect(part(element, 'next')).width, showing(element)]).to.eql([
      156,
      156,
      32,
      '0 1',
    ]);
  });

  it('lets a dialog opened from a slide fill the screen and keep its own input', async () => {
    const element = await slider(
      '',
      boxes(3, () => '<dialog style="width:700px"><button>Inside</button></dialog>'),
    );
    const dialog = element.querySelector('dialog');
    dialog.showModal();
    await press('ArrowRight');
    await drag(middleOf(dialog), -100);
    expect([element.index, document.elementFromPoint(rect(dialog).right - 9, middleOf(dialog)[1])]).to.eql([
      0,
      dialog,
    ]);
    await press('Escape');
    await until(() => !dialog.open);
  });
});

describe('ways of arriving', () => {
  it('works when adopted into another document', async () => {
    const element = await slider(
      'columns="1 600:2"',
      times(4, (n) => `<slider-slide data-name="${n}" src="/photos/espresso.jpg" alt=""></slider-slide>`),
    );
    const { page } = await openPage('', { head: '', width: 500 });
    page.body.append(element);
    await frames();
    await click(part(element, 'next'));
    await expectShowing(element, '1');
    await drag(middleOf(element), -100);
    await expectShowing(element, '2');
    expect([rect(element.slides[2]).height, rect(dots(element)[0]).width]).to.eql([272.25, 24]);
  });

  it('takes a slide from another slider, and gives it back', async () => {
    await mount(markup('', 2) + markup('', 0));
    const [first, second] = stage.children;
    const [slide] = first.slides;
    second.append(slide);
    await expectShowing(second, '0');
    first.replaceChildren(slide);
    await expectShowing(first, '0');
  });

  it('follows children that are parsed after it is defined', async () => {
    const { page, window } = await openPage('', { head: SCRIPT });
    await until(() => window.customElements.get('image-slider'));
    page.open();
    page.write('<!doctype html><image-slider index="3" columns="2">');
    for (const name of [0, 1, 2, 3, 4, 5]) {
      page.write(`<p data-name="${name}">`);
      await frames(1);
      page.write(`${name}</p>`);
    }
    page.close();
    await expectShowing(page.querySelector('image-slider'), '2 3');
  });

  it('is harmless when loaded twice', async () => {
    const defined = customElements.get('image-slider');
    await import('../../../../src/index.ts?again');
    expect([customElements.get('image-slider'), showing(await slider())]).to.eql([defined, '0']);
  });

  it('takes up properties that were set before the upgrade', async () => {
    const { slider: element, page, loadScript } = await openPage(markup());
    const slide = Object.assign(page.createElement('slider-slide'), { label: 'Early' });
    element.append(slide);
    Object.assign(element, { columns: 2, index: 2, wrap: true, autoplay: true });
    await loadScript();
    expect([
      showing(element),
      element.playing,
      element.getAttribute('wrap'),
      slide.getAttribute('label'),
    ]).to.eql(['2 3', true, '', 'Early']);
  });

  for (const [attributes, early] of [
    ['', { index: 2, columns: 2 }],
    ['index="2"', { columns: 2, rows: 1, layout: null, effect: undefined, step: '2' }],
  ]) {
    it(`takes early properties that are not text, with an index first: ${Object.keys(early)}`, async () => {
      const { slider: element, loadScript } = await openPage(
        `<image-slider ${attributes}>${boxes(4)}</image-slider>`,
      );
      Object.assign(element, early);
      await loadScript();
      expect(showing(element)).to.equal('2 3');
    });
  }

  it('lets a subclass add styles as Lit does, in a list within a list', async () => {
    const Base = customElements.get('image-slider');
    const styles = [
      Base.styles,
      css`
        :host {
          color: rgb(1, 2, 3);
        }
      `,
    ];
    customElements.define(
      'own-slider',
      class extends Base {
        static styles = styles;
      },
    );
    stage.innerHTML = `<own-slider pagination="none">${boxes(3)}</own-slider>`;
    await frames();
    const element = stage.firstElementChild;
    expect([getComputedStyle(element).color, rect(part(element, 'next')).width]).to.eql(['rgb(1, 2, 3)', 32]);
  });

  it("runs under default-src 'self' with Trusted Types, with no violation", async () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'self' ${location.origin}; require-trusted-types-for 'script'">`;
    const {
      slider: element,
      page,
      window,
    } = await openPage('', { head: policy + STYLESHEET + SCRIPT }).then(async (opened) => {
      await until(() => opened.window.customElements.get('image-slider'));
      return { ...opened, slider: opened.page.createElement('image-slider') };
    });
    const violations = [];
    window.addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
      violations.push(violatedDirective),
    );
    for (const name of [0, 1, 2, 3]) {
      const slide = element.appendChild(page.createElement('slider-slide'));
      Object.assign(slide, { src: '/photos/espresso.jpg', alt: '', placeholder: 'red' }).dataset.name = name;
    }
    element.append(page.createElement('slider-progress'));
    page.body.append(
      Object.assign(element, { columns: 2, autoplay: true, wrap: true, pagination: 'thumbnails' }),
    );
    await frames();
    element.next();
    await expectShowing(element, '2 3');
    // A real violation comes last, which shows that the policy is in force and that any earlier one has been reported.
    page.body.setAttribute('style', 'color:red');
    await until(() => violations.length);
    expect(violations).to.have.length(1);
  });
});

describe('after removal', () => {
  async function busySlider() {
    const slides = times(4, () => '<slider-slide srcset="/photos/espresso.jpg 600w" alt=""></slider-slide>');
    const element = await slider(
      'autoplay wrap auto-height columns="1 md:2" style="--slider-duration:60s"',
      `${slides}<slider-progress></slider-progress>`,
    );
    element.append(box('late'));
    element.next();
    await frames();
    return element;
  }

  it('no timer or animation remains', async () => {
    const time = fakeTime();
    const element = await busySlider();
    const animations = [element, element.querySelector('slider-progress')]
      .flatMap(animationsOf)
      .filter(({ transitionProperty }) => !transitionProperty);
    expect([time.countTimers(), animations.length > 1]).to.eql([1, true]);
    element.remove();
    await frames();
    expect([time.countTimers(), ...new Set(animations.map(({ playState }) => playState))]).to.eql([
      0,
      'idle',
    ]);
    expect(animationsOf(element.querySelector('slider-progress'))).to.eql([]);
  });

  itWithDevTools(
    'it is collected, so no listener or observer holds it, nor a control that named it',
    async () => {
      const reference = await busySlider().then((element) => new WeakRef(element));
      stage.insertAdjacentHTML('beforeend', '<slider-pagination for="slider"></slider-pagination>');
      await frames();
      reference.deref().remove();
      await until(async () => {
        await devTools('HeapProfiler.collectGarbage');
        return !reference.deref();
      });
      expect(dots(stage.firstElementChild)).to.eql([]);
    },
  );
});
