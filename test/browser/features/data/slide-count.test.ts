import { expect } from '@open-wc/testing';
import '../../../../src/features/data/index.js';
import { click, letGo, pull } from '../../support/input.js';
import { box, frames, record, slider, takeWarnings } from '../../support/page.js';
import { expectShowing, freeze, part, rect, screenshot, settle, showing } from '../../support/screen.js';

const slideAt = (index, name = index) => {
  const slide = box(name);
  slide.dataset.index = index;
  return slide;
};

/** The ways in which frameworks answer. */
const RENDERERS = {
  'keyed nodes'(element) {
    const children = [...element.children];
    for (const child of children) if (!element.range.includes(+child.dataset.index)) child.remove();
    for (const index of element.range)
      if (!children.some((child) => +child.dataset.index === index)) element.append(slideAt(index));
  },
  'new nodes': (element) => element.replaceChildren(...element.range.map((index) => slideAt(index))),
  'reused nodes'(element) {
    element.range.forEach((index, at) =>
      Object.assign((element.children[at] ?? element.appendChild(box(''))).dataset, { index, name: index }),
    );
    for (const child of [...element.children].slice(element.range.length)) child.remove();
  },
};

async function counted(attributes, render = RENDERERS['keyed nodes']) {
  const element = await slider(attributes, '');
  element.addEventListener('slider-range', () => render(element));
  render(element);
  await frames();
  return element;
}

describe('slide-count', () => {
  it('asks for slides in the order seen, once for each change', async () => {
    const element = await counted('slide-count="100" wrap');
    expect(element.range).to.eql([99, 0, 1]);
    const ranges = record(element, 'slider-range');
    await click(part(element, 'previous'));
    await expectShowing(element, '99');
    expect(ranges).to.eql([{ indexes: [98, 99, 0] }]);
    expect(element.range).to.equal(ranges[0].indexes);
  });

  for (const [kind, render] of Object.entries(RENDERERS)) {
    it(`jumps far with no blank frame, with ${kind}`, async () => {
      const element = await counted('slide-count="1000000" style="--slider-duration:60s"', render);
      element.goTo(777_777);
      await new Promise(requestAnimationFrame);
      await freeze(element, 0.3);
      expect(showing(element)).to.equal('0 777777');
      await expectShowing(element, '777777');
    });

    it(`stays under the pointer as the count grows, with ${kind}`, async () => {
      const element = await counted('slide-count="3" index="1"', render);
      element.addEventListener('slider-range', () => element.slideCount++);
      await pull([500, 60], -400);
      element.slideCount = 9;
      await frames();
      expect(showing(element)).to.equal('1 2');
      await letGo();
      await expectShowing(element, '2');
    });
  }

  it('follows children that are renumbered because slides came before them', async () => {
    const element = await counted('slide-count="50" index="5"');
    element.slideCount = 60;
    for (const child of element.children) child.dataset.index = +child.dataset.index + 10;
    await expectShowing(element, '5');
    expect(element.index).to.equal(15);
  });

  it('shows an empty slide of the same height until the page answers', async () => {
    const element = await slider('slide-count="100"', '<div data-index="0" style="height:100px"></div>');
    const { height } = rect(element);
    element.goTo(50);
    await settle(element);
    expect([rect(element).height, element.slides, element.visibleSlides]).to.eql([height, [], []]);
    expect((await screenshot())(300, 70)[0]).to.be.within(200, 250);
    element.append(slideAt(50));
    await expectShowing(element, '50');
  });

  it('has room for a slide before it has any', async () => {
    expect(rect(part(await slider('slide-count="9"', ''), 'viewport')).height).to.be.closeTo(337.5, 1);
  });

  it('shows no child that has no place', async () => {
    const element = await counted('slide-count="2" columns="3"');
    element.append(box('plain'), slideAt(2), slideAt('x'));
    await expectShowing(element, '0 1');
    expect([...element.children].filter((child) => child.checkVisibility())).to.have.length(2);
  });

  it('warns of a count past the limit, and of one that is no number', async () => {
    expect((await counted('slide-count="10000001"')).pageCount).to.equal(10_000_000);
    expect((await slider('slide-count="many"', 3)).pageCount).to.equal(3);
    expect(takeWarnings().join()).to.match(/only its first 10000000 .*cannot read slide-count="many"/);
  });
});
