import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { box, boxes, frames, once, record, slider, stage, takeWarnings } from '../support/page.js';
import {
  movesOf,
  dots,
  expectShowing,
  isDisabled,
  nameOf,
  part,
  rect,
  settle,
  showing,
  spans,
} from '../support/screen.js';
import { openPage } from '../support/document.js';

describe('pages', () => {
  const cases = [
    [7, 'columns="3"', ['0 1 2', '3 4 5', '4 5 6']],
    [7, 'columns="3" wrap', ['0 1 2', '3 4 5', '4 5 6']],
    [5, 'columns="3" step="1"', ['0 1 2', '1 2 3', '2 3 4']],
    [4, 'columns="3" step="1" wrap', ['0 1 2', '1 2 3', '2 3 0', '3 0 1']],
    [5, 'columns="2" step="9"', ['0 1', '2 3', '3 4']],
  ];
  for (const [count, attributes, pages] of cases) {
    it(`${count} slides with ${attributes} show ${pages.join(', ')}`, async () => {
      const element = await slider(attributes, count);
      expect(dots(element)).to.have.length(pages.length);
      for (const [page, names] of pages.entries()) {
        await expectShowing(element, names);
        expect(element.page).to.equal(page);
        expect(element.visibleSlides.map(nameOf).join(' ')).to.equal(names);
        expect(part(element, 'dot-current')).to.equal(dots(element)[page]);
        await click(part(element, 'next'));
      }
      await expectShowing(element, pages.at(element.wrap ? 0 : -1));
    });
  }

  it('disables the arrow at each end', async () => {
    const element = await slider('', 2);
    const disabled = () => [isDisabled(element, 'previous'), isDisabled(element, 'next')];
    expect(disabled()).to.eql([true, false]);
    await click(part(element, 'previous'));
    expect(element.index).to.equal(0);
    await click(part(element, 'next'));
    expect(disabled()).to.eql([false, true]);
  });

  it('goes to the page of a dot, which is at least 24 px and wider when current', async () => {
    const element = await slider('columns="2"', 6);
    await click(dots(element)[2]);
    await expectShowing(element, '4 5');
    expect(element.index).to.equal(4);
    const widths = dots(element).map((dot) => parseFloat(getComputedStyle(dot, '::before').width));
    expect(widths[2]).to.be.above(widths[0] * 1.5);
    for (const { width, height } of dots(element).map(rect))
      expect(Math.min(width, height)).to.be.at.least(24);
  });

  it('keeps many dots on one line, as a window around the current one', async () => {
    const element = await slider('', 400);
    stage.style.width = '240px';
    element.index = 200;
    await settle(element);
    expect(dots(element).length).to.be.within(5, 11);
    expect(new Set(dots(element).map((dot) => rect(dot).top)).size).to.equal(1);
    const current = part(element, 'dot-current');
    expect(current.ariaLabel).to.equal('Page 201 of 400');
    expect(rect(current).left).to.be.within(rect(element).left, rect(element).right - 24);
  });
});

describe('columns', () => {
  it('shares the width, less the gaps', async () => {
    const element = await slider('columns="3" style="--slider-gap:30px"');
    expect(spans(element).map(({ start, end }) => [start, end].map(Math.round))).to.eql([
      [0, 180],
      [210, 390],
      [420, 600],
    ]);
    element.style.setProperty('--slider-gap', '0');
    expect(spans(element).map(({ end }) => Math.round(end))).to.eql([200, 400, 600]);
  });

  it('follows the viewport by name and by pixels, and keeps the current slide in view', async () => {
    const {
      slider: element,
      iframe,
      loadScript,
    } = await openPage(
      `<image-slider columns="1 500:2 md:3" index="4" style="width:400px">${boxes(7)}</image-slider>`,
      { width: 450 },
    );
    await loadScript();
    for (const [width, names] of [
      [450, '4'],
      [500, '4 5'],
      [767, '4 5'],
      [768, '3 4 5'],
      [499, '4'],
    ]) {
      iframe.style.width = `${width}px`;
      await frames(3);
      expect(showing(element), `at ${width}`).to.equal(names);
      expect(element.index).to.equal(4);
    }
  });

  it('follows its own width with @', async () => {
    const element = await slider('columns="1 @500:3"');
    expect(showing(element)).to.equal('0 1 2');
    const layouts = record(element, 'slider-layout');
    stage.style.width = '499px';
    await frames();
    expect(showing(element)).to.equal('0');
    expect(layouts).to.eql([{ columns: 1, pageCount: 5, slideCount: 5 }]);
  });

  it('lets --slider-columns override, also when it changes alone', async () => {
    const element = await slider('columns="2" style="--slider-columns:3"');
    expect(showing(element)).to.equal('0 1 2');
    element.style.setProperty('--slider-columns', '4');
    await frames();
    expect([showing(element), dots(element).length]).to.eql(['0 1 2 3', 2]);
    element.style.removeProperty('--slider-columns');
    await frames();
    expect(showing(element)).to.equal('0 1');
  });

  it('hides the controls when all fit, and brings them back in a narrower box', async () => {
    const element = await slider('columns="1 @500:4" wrap autoplay', 2);
    element.next();
    await expectShowing(element, '0 1');
    expect([part(element, 'next'), part(element, 'play'), dots(element)[0]]).to.eql([
      undefined,
      undefined,
      undefined,
    ]);
    expect(rect(element).height).to.equal(100);
    stage.style.width = '300px';
    await frames();
    expect(dots(element)).to.have.length(2);
    expect(part(element, 'next')).to.exist;
  });
});

describe('methods and events', () => {
  it('changes index at once, and tells of it in order', async () => {
    const element = await slider('style="--slider-duration:30ms"');
    const log = [];
    for (const type of ['before-change', 'change', 'settle']) {
      element.addEventListener(`slider-${type}`, (event) => log.push([type, event.detail, event.bubbles]));
    }
    element.next();
    expect([element.index, element.getAttribute('index')]).to.eql([1, '1']);
    await once(element, 'slider-settle');
    await frames();
    expect(log).to.eql([
      ['before-change', { index: 1, previousIndex: 0, cause: 'api' }, false],
      ['change', { index: 1, previousIndex: 0, page: 1, cause: 'api' }, false],
      ['settle', { index: 1, page: 1 }, false],
    ]);
    element.previous();
    expect(element.hasAttribute('index')).to.be.false;
  });

  it('can be refused, except when index is set', async () => {
    const element = await slider();
    element.addEventListener('slider-before-change', (event) => event.preventDefault());
    await click(part(element, 'next'));
    element.goTo(3);
    await expectShowing(element, '0');
    element.index = 2;
    await expectShowing(element, '2');
    element.setAttribute('index', '4');
    await expectShowing(element, '4');
  });

  it('names the cause', async () => {
    const element = await slider();
    const changes = record(element, 'slider-change');
    await click(part(element, 'next'));
    await click(dots(element)[3]);
    element.index = 3;
    element.index = 2;
    element.slides[0].remove();
    await frames();
    expect(changes.map(({ cause }) => cause)).to.eql(['arrow', 'pagination', 'api', 'slides']);
  });

  it('moves instantly with animate: false, and still settles', async () => {
    const element = await slider();
    const settles = record(element, 'slider-settle');
    element.goTo(3, { animate: false });
    await element.updateComplete;
    expect([showing(element), settles]).to.eql(['3', [{ index: 3, page: 3 }]]);
  });

  it('takes its pace from --slider-duration and --slider-easing', async () => {
    const element = await slider('style="--slider-duration:2s;--slider-easing:steps(4)"');
    element.next();
    await element.updateComplete;
    const moves = movesOf(element);
    expect(moves[0].effect.getTiming()).to.include({ duration: 2000, easing: 'steps(4)' });
  });

  it('works before the first render, silently', async () => {
    const element = document.createElement('image-slider');
    const changes = record(element, 'slider-change');
    element.append(...[0, 1, 2, 3].map(box));
    element.goTo(2);
    element.next();
    expect(element.index).to.equal(3);
    stage.append(element);
    await expectShowing(element, '3');
    expect(changes).to.eql([]);
  });

  it('holds an index to the ends, and refuses one that is no number', async () => {
    const element = await slider();
    element.goTo(99);
    expect(element.index).to.equal(4);
    element.goTo(NaN);
    expect([element.index, takeWarnings().length]).to.eql([4, 1]);
    await frames();
    element.append(box(5));
    await expectShowing(element, '4');
    element.goTo(-3);
    expect(element.index).to.equal(0);
  });
});
