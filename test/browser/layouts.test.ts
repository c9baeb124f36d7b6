import { expect } from '@open-wc/testing';
import { imageFolder } from './support/images.js';
import { click, clickAt, press } from './support/input.js';
import { frames, slider, stage, times, until } from './support/page.js';
import {
  animationsOf,
  dots,
  expectShowing,
  isDisabled,
  nameOf,
  part,
  rect,
  settle,
  showing,
  spans,
} from './support/screen.js';

const edges = (element) =>
  spans(element).flatMap(({ start, end }) => [start, end].map((edge) => Math.round(edge) + 0));
const sized = (side, ...sizes) =>
  times(sizes.length, (n) => `<div data-name="${n}" style="${side}:${sizes[n]}">${n}</div>`);
const NO_GAP = 'style="--slider-gap:0"';

describe('right to left', () => {
  for (const [how, turn] of [
    ['dir', () => (stage.dir = 'rtl')],
    ['CSS', () => (stage.style.direction = 'rtl')],
  ]) {
    it(`follows an ancestor's ${how} when it changes: order, arrows, dots and keys`, async () => {
      const element = await slider('columns="2"');
      turn();
      await frames();
      expect(showing(element)).to.equal('0 1');
      const lefts = (...elements) => elements.map((each) => rect(each).left);
      for (const pair of [
        element.slides,
        [part(element, 'previous'), part(element, 'next')],
        dots(element),
      ]) {
        const [first, second] = lefts(...pair);
        expect(first).to.be.above(second);
      }
      part(element, 'next').focus();
      await press('ArrowLeft');
      await expectShowing(element, '2 3');
    });
  }
});

describe('vertical', () => {
  it('has a height with no CSS, stacks its columns, and takes the up and down keys', async () => {
    const element = await slider(`orientation="vertical" columns="2" ${NO_GAP}`);
    element.style.width = '640px';
    expect(edges(element)).to.eql([0, 360, 360, 720]);
    element.style.height = '344px';
    expect(edges(element)).to.eql([0, 150, 150, 300]);
    expect(rect(part(element, 'previous')).bottom).to.be.below(rect(part(element, 'next')).top);
    part(element, 'next').focus();
    await press('ArrowRight');
    await press('ArrowDown');
    await expectShowing(element, '2 3');
  });
});

describe('centered and fractions', () => {
  it('puts the current slide in the middle, with a page per slide', async () => {
    const element = await slider(`centered columns="2" ${NO_GAP}`);
    expect([edges(element), dots(element).length]).to.eql([[150, 450, 450, 750], 5]);
    element.wrap = true;
    await expectShowing(element, '4 0 1');
    expect(element.visibleSlides.map(nameOf)).to.eql(['0']);
  });

  it('lets the next slide peek, ends flush, and brings a peeking slide in on a click', async () => {
    const element = await slider(`columns="1.2" arrows="none" ${NO_GAP}`, 3);
    expect(edges(element)).to.eql([0, 500, 500, 1000]);
    for (const _ of [1, 2]) {
      await clickAt(600, 70);
      await settle(element);
    }
    expect([element.index, ...edges(element)]).to.eql([2, -400, 100, 100, 600]);
  });
});

describe('columns="auto"', () => {
  it('pages through mixed widths, and ends flush', async () => {
    const element = await slider(
      'columns="auto" style="--slider-gap:10px"',
      sized('width', '200px', '50%', '250px', '100px', '400px'),
    );
    expect(edges(element)).to.eql([0, 200, 210, 510, 520, 770]);
    element.next();
    await expectShowing(element, '2 3 4');
    expect(edges(element)[0]).to.equal(0);
    element.next();
    await settle(element);
    expect([edges(element).at(-1), isDisabled(element, 'next'), dots(element).length]).to.eql([600, true, 3]);
  });

  it('wraps, steps and centres', async () => {
    const element = await slider(
      `columns="auto" wrap step="1" ${NO_GAP}`,
      sized('width', '200px', '300px', '250px', '300px'),
    );
    element.previous();
    await expectShowing(element, '3 0 1');
    element.centered = true;
    await expectShowing(element, '2 3 0');
    expect(edges(element).slice(2, 4)).to.eql([150, 450]);
  });

  it('measures again as images load', async () => {
    const folder = imageFolder();
    const element = await slider(
      `columns="auto" ${NO_GAP}`,
      times(5, (n) => `<img data-name="${n}" alt="" src="${folder.path}/${n}-slow">`),
    );
    await folder.release();
    await until(() => showing(element) === '0 1 2 3');
    expect([edges(element).at(-1), element.pageCount]).to.eql([640, 2]);
  });

  it('reaches the end of a long list', async () => {
    const element = await slider(
      `columns="auto" ${NO_GAP}`,
      sized('width', ...Array.from({ length: 200 }, (_, n) => `${100 + (n % 3) * 100}px`)),
    );
    element.goTo(199);
    await settle(element);
    await until(() => showing(element).endsWith('199') && edges(element).at(-1) === 600);
    expect(edges(element)[0]).to.be.at.most(0);
  });
});

describe('auto-height', () => {
  it('animates to the slides in view, and follows their content', async () => {
    const element = await slider(
      'auto-height pagination="none" style="--slider-duration:60s"',
      sized('height', '100px', '300px'),
    );
    expect(rect(element).height).to.equal(100);
    await click(part(element, 'next'));
    expect(rect(element).height).to.be.below(200);
    expect(animationsOf(element).map(({ transitionProperty }) => transitionProperty)).to.contain('height');
    await settle(element);
    expect(rect(element).height).to.equal(300);
    element.slides[1].style.height = '80px';
    await frames();
    await settle(element);
    expect(rect(element).height).to.equal(80);
    element.autoHeight = false;
    await settle(element);
    expect(rect(element).height).to.equal(100);
  });
});
