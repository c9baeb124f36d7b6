import { expect } from '@open-wc/testing';
import '../../../../src/features/effects/index.js';
import '../../../../src/features/nested/index.js';
import { imageFolder } from '../../support/images.js';
import { click, drag, letGo, middleOf, press, pull } from '../../support/input.js';
import {
  box,
  boxes,
  devTools,
  frames,
  itWithDevTools,
  mount,
  slider,
  stage,
  takeWarnings,
  times,
  until,
  warnings,
} from '../../support/page.js';
import {
  dots,
  expectShowing,
  focused,
  freeze,
  nameOf,
  opacityOf,
  part,
  rect,
  rowsOf,
  screenshot,
  settle,
  spans,
} from '../../support/screen.js';

const items = (count, content = (n) => n) =>
  times(count, (n) => `<li data-name="${n}" style="min-height:100px">${content(n)}</li>`);
const list = (attributes = '', content = items(6)) =>
  slider(`slide-selector="li" ${attributes}`, `<ul>${content}</ul>`);
const edges = (element) => spans(element).flatMap(({ start, end }) => [Math.round(start), Math.round(end)]);
const STEADY = 'style="--slider-duration:60s;--slider-easing:linear"';

describe('slide-selector', () => {
  it('pages through a list, and writes nothing to it', async () => {
    const element = await list('columns="2" wrap');
    const before = `<ul>${items(6)}</ul>`;
    expect([edges(element), dots(element).length]).to.eql([[0, 292, 308, 600], 3]);
    await click(part(element, 'previous'));
    await expectShowing(element, '4 5');
    await drag([400, 60], -300);
    await expectShowing(element, '0 1');
    expect(element.innerHTML).to.equal(before);
  });

  for (const theme of [
    'main ul{display:flex!important;gap:30px;padding:40px;border:5px solid;overflow:hidden} main li{flex:0 0 25%;margin:10px}',
    '#slider ul{display:grid;grid-template-columns:repeat(4,1fr)} #slider ul li{grid-column:span 2;list-style:square inside}',
    'ul::before,ul::after{content:"x";display:table;height:300px} li{float:left;width:33%!important;min-width:400px;padding:8px}',
  ]) {
    it(`is not disturbed by ${theme.slice(0, 40)}`, async () => {
      const element = await mount(
        `<style>${theme}</style><image-slider id="slider" slide-selector="li" columns="2"><ul>${items(4)}</ul></image-slider>`,
      );
      expect([edges(element), rect(element).height, rect(element.slides[0]).top]).to.eql([
        [0, 292, 308, 600],
        144,
        20,
      ]);
    });
  }

  it('takes the outermost matches at any depth, none from a slider inside, and hides the rest', async () => {
    const element = await slider(
      'slide-selector="li" columns="3"',
      `<h2>Title</h2><div>loose text<ul>${items(1, () => '<ul><li id="inner">inner</li></ul>')}</ul><p>More</p></div>
      <image-slider><li>theirs</li></image-slider><li data-name="b">b</li><slider-progress></slider-progress>`,
    );
    expect(element.slides.map(nameOf)).to.eql(['0', 'b']);
    expect(
      ['h2', 'p', '#inner'].map((selector) =>
        element.querySelector(selector).checkVisibility({ visibilityProperty: true }),
      ),
    ).to.eql([false, false, true]);
    const text = new Range();
    text.selectNode(element.querySelector('div').firstChild);
    expect([rect(text).left >= rect(element).right, rect(element).height]).to.eql([true, 100]);
  });

  it('follows slides that come, go, and are hidden', async () => {
    const element = await list('index="1"', items(3));
    stage.insertAdjacentHTML('beforeend', '<style>.off{display:none}</style>');
    element.firstChild.insertAdjacentHTML('beforeend', '<li data-name="new">new</li>');
    element.goTo(3);
    await expectShowing(element, 'new');
    const [gone, hidden] = element.slides;
    stage.append(gone);
    hidden.className = 'off';
    await until(() => dots(element).length === 2);
    await expectShowing(element, 'new');
    expect([
      rect(gone).left,
      gone.checkVisibility({ visibilityProperty: true }),
      gone.getAnimations(),
    ]).to.eql([20, true, []]);
    hidden.className = '';
    await until(() => dots(element).length === 3);
  });

  it('can be set and taken away', async () => {
    const element = await slider('', `<div data-name="all">${boxes(3)}</div>`);
    element.slideSelector = 'div div';
    await expectShowing(element, '0');
    element.slideSelector = '';
    await expectShowing(element, 'all');
    expect(rowsOf(element.firstChild.children)).to.equal('0 / 1 / 2');
  });

  for (const [selector, message] of [
    ['li[', 'not a valid selector'],
    ['li{}*', 'not a valid selector'],
    ['.absent', 'matches nothing'],
  ]) {
    it(`warns of "${selector}", and leaves the content visible`, async () => {
      const element = await slider(`slide-selector="${selector}"`, `<ul>${items(2)}</ul>`);
      await until(() => warnings.length);
      expect(rowsOf(element.querySelectorAll('li'))).to.equal('0 / 1');
      expect(takeWarnings())
        .to.have.length(1)
        .and.satisfy(([text]) => text.includes(message));
    });
  }

  it('has Tab stops in the slides in view alone, and keeps focus in the slider as they leave', async () => {
    const element = await list(
      'columns="2" arrows="none"',
      items(6, (n) => `<button>${n}</button>`),
    );
    element.querySelector('button').focus();
    await press('Tab');
    await press('Tab');
    expect(dots(element)).to.include(focused());
    element.querySelector('button').focus();
    for (const names of ['2 3', '4 5']) {
      await press('ArrowRight');
      await expectShowing(element, names);
    }
  });

  it('loads only the near pictures, and makes thumbnails', async () => {
    const images = imageFolder();
    const element = await list(
      '',
      items(
        8,
        (n) =>
          `<img ${n % 2 ? 'loading="lazy" src' : 'data-src'}="${images.path}/${n}" alt="" width="160" height="90">`,
      ),
    );
    expect(await images.settled(2)).to.eql(['0', '1']);
    element.pagination = 'thumbnails';
    await frames();
    expect(
      dots(element)
        .map((dot) => dot.querySelector('img').src.at(-1))
        .join(''),
    ).to.equal('01234567');
  });

  for (const effect of ['slide', 'fade', 'zoom', 'cards', 'coverflow', 'flip', 'cube']) {
    for (const [layout, dx, dy] of [
      ['', 100, 0],
      ['dir="rtl"', -100, 0],
      ['orientation="vertical"', 0, 60],
    ]) {
      it(`${effect} ${layout} looks as it does on children, under a pointer and in a move`, async () => {
        const looks = [];
        for (const [attribute, content] of [
          ['', items(7)],
          ['slide-selector="li"', `<ul>${items(7)}</ul>`],
        ]) {
          const element = await slider(`effect="${effect}" wrap ${attribute} ${layout} ${STEADY}`, content);
          const look = (slide) => [
            ...['left', 'top', 'width', 'height'].map((side) => rect(slide)[side]),
            opacityOf(slide) * 100,
          ];
          await pull(middleOf(part(element, 'viewport')), dx, dy);
          const pulled = look(element.slides[0]);
          await letGo();
          await freeze(element, 0.6);
          looks.push([...pulled, ...look(element.slides[6])]);
        }
        looks[1].forEach((value, at) =>
          expect(value, `${looks.join(' / ')}`).to.be.closeTo(looks[0][at], 1.5),
        );
      });
    }
  }

  it('has parallax', async () => {
    const element = await list(
      `effect="parallax" ${STEADY}`,
      '<li style="height:200px;background:red"></li><li style="background:blue"></li>',
    );
    element.next();
    await freeze(element, 0.5);
    const colourAt = await screenshot();
    expect([colourAt(300, 50), colourAt(340, 50)]).to.eql([
      [255, 0, 0],
      [0, 0, 255],
    ]);
    expect(rect(element.slides[1]).left - 20).to.be.within(10, 90);
  });

  it('has columns="auto" and auto-height', async () => {
    const element = await list(
      'columns="auto" auto-height',
      times(6, (n) => `<li data-name="${n}" style="width:${150 + n * 50}px;height:${100 + n * 10}px"></li>`),
    );
    await until(() => `${edges(element)}` === '0,150,166,366,382,632');
    await settle(element);
    expect(rect(element).height).to.equal(164);
  });

  it('can be a grid', async () => {
    expect(rowsOf((await list('layout="grid" columns="4"')).slides)).to.equal('0 1 2 3 / 4 5');
  });

  itWithDevTools('prints every slide', async () => {
    const element = await list('columns="3" index="3"');
    try {
      await devTools('Emulation.setEmulatedMedia', { media: 'print' });
      await frames();
      expect(rowsOf(element.slides)).to.equal('0 1 2 / 3 4 5');
    } finally {
      await devTools('Emulation.setEmulatedMedia', { media: '' });
    }
  });
});

describe('with no selector', () => {
  it('a wrapper stands for its <slider-slide>s, beside other slides', async () => {
    const slides = times(3, (n) => `<slider-slide data-name="s${n}">${n}</slider-slide>`);
    const element = await slider('columns="2"', `${boxes(12)}<div>${slides}</div>`);
    element.goTo(12);
    await expectShowing(element, 's0 s1');
    expect(element.querySelector(':state(current)')).to.equal(element.slides[12]);
  });

  for (const name of ['', 'slides']) {
    it(`a <slot name="${name}"> stands for what is assigned to it`, async () => {
      await mount(`<div>${boxes(4).replaceAll('<div', `<div slot="${name}"`)}</div>`);
      const outer = stage.firstChild;
      outer.attachShadow({ mode: 'open' }).innerHTML =
        `<image-slider columns="2"><slot name="${name}"></slot></image-slider>`;
      const element = outer.shadowRoot.firstChild;
      await frames();
      expect(edges(element)).to.eql([0, 292, 308, 600]);
      await drag([400, 60], -300);
      await expectShowing(element, '2 3');
      outer.append(Object.assign(box('new'), { slot: name }));
      await until(() => dots(element).length === 3);
      outer.children[2].hidden = true;
      await until(() => dots(element).length === 2);
    });
  }
});
