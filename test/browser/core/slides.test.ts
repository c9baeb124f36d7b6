import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { box, boxes, frames, record, slider, times } from '../support/page.js';
import {
  dots,
  expectShowing,
  freeze,
  groupOf,
  nameOf,
  part,
  rect,
  settle,
  showing,
  spans,
} from '../support/screen.js';

describe('slides', () => {
  it('is calm with none and with one', async () => {
    const element = await slider('wrap autoplay', 0);
    element.next();
    element.previous();
    expect([element.index, element.page, element.pageCount, rect(element).height]).to.eql([0, 0, 0, 0]);
    element.append(box('only'));
    element.next();
    await expectShowing(element, 'only');
    expect([element.pageCount, part(element, 'next')]).to.eql([1, undefined]);
  });

  it('keeps the current slide current as others come, go and change places', async () => {
    const element = await slider('index="2"');
    const changes = record(element, 'slider-change');
    element.prepend(box('new'));
    await expectShowing(element, '2');
    element.append(element.slides[3]);
    await expectShowing(element, '2');
    element.slides[0].remove();
    await expectShowing(element, '2');
    expect(changes.map(({ index }) => index)).to.eql([3, 5, 4]);
    expect(dots(element)).to.have.length(5);
  });

  it('shows the next slide when the current one goes, and the last when there is none', async () => {
    const element = await slider('index="3"');
    element.slides[3].remove();
    await expectShowing(element, '4');
    element.slides[3].remove();
    await expectShowing(element, '2');
    element.replaceChildren(box('a'), box('b'));
    await expectShowing(element, 'b');
  });

  it('leaves out hidden slides, and takes them back', async () => {
    const element = await slider('columns="3"');
    const [, first, second] = element.slides;
    first.hidden = true;
    second.style.display = 'none';
    await expectShowing(element, '0 3 4');
    expect(dots(element)).to.be.empty;
    first.hidden = false;
    second.style.display = '';
    await expectShowing(element, '0 1 2');
  });

  it('does not count what editors leave behind', async () => {
    const debris = `<br><p></p><p>&nbsp;</p><p> <br> </p><!-- c -->text<script></script><style></style>
      <template></template><link><meta><noscript></noscript><i slot="none"></i>`;
    const element = await slider(
      '',
      `${debris}<p data-name="a">a</p>${debris}<p data-name="b"><img alt=""></p>`,
    );
    expect(element.slides.map(nameOf)).to.eql(['a', 'b']);
    element.querySelector('p').textContent = 'now filled';
    await frames();
    expect(dots(element)).to.have.length(3);
  });

  it('honours an index that was set before the slides, even when they come one by one', async () => {
    const element = await slider('index="3"', 0);
    expect(element.index).to.equal(3);
    for (const name of [0, 1, 2, 3, 4]) {
      element.append(box(name));
      await frames(1);
    }
    await expectShowing(element, '3');
  });

  it('can be given a slide and sent to it in one breath, in either order', async () => {
    const element = await slider('', 2);
    element.append(box('a'));
    element.goTo(2);
    await expectShowing(element, 'a');
    element.index = 3;
    element.append(box('b'));
    await expectShowing(element, 'b');
  });

  it('does not jump when slides are added during a move', async () => {
    const element = await slider('style="--slider-duration:60s"', 2);
    element.next();
    await freeze(element, 0.2);
    const [{ end }] = spans(element);
    element.append(box('a'));
    element.prepend(box('b'));
    await freeze(element, 0);
    expect(spans(element)[0].end).to.be.closeTo(end, 1);
    await expectShowing(element, '1');
  });

  it('is as tall as its tallest slide', async () => {
    const element = await slider('pagination="none"', `${boxes(3)}<div style="height:250px"></div>`);
    expect(rect(element).height).to.equal(250);
  });

  it('gives <slider-slide> its states', async () => {
    const element = await slider(
      'columns="2"',
      times(8, (n) => `<slider-slide data-name="${n}">${n}</slider-slide>`),
    );
    element.next();
    await settle(element);
    const having = (state) => [...element.querySelectorAll(`:state(${state})`)].map(nameOf).join('');
    expect(['current', 'visible', 'near'].map(having)).to.eql(['2', '23', '012345']);
  });
});

describe("the page's DOM", () => {
  it('is never cloned, moved or decorated, lap after lap', async () => {
    const element = await slider(
      'wrap',
      boxes(3, (n) => `<button id="b${n}">${n}</button>`),
    );
    const before = element.innerHTML;
    const mutations = [];
    new MutationObserver((records) =>
      mutations.push(...records.filter(({ target, type }) => target !== element || type !== 'attributes')),
    ).observe(element, { subtree: true, childList: true, attributes: true });
    let clicks = 0;
    element.querySelector('#b0').addEventListener('click', () => clicks++);
    for (const lap of [1, 2]) {
      for (const _ of [1, 2, 3]) element.next();
      await settle(element);
      await click(element.querySelector('#b0'));
      expect(clicks).to.equal(lap);
    }
    expect([element.innerHTML, mutations]).to.eql([before, []]);
    expect(element.shadowRoot.querySelector('#b0')).to.be.null;
  });
});

describe('a long list', () => {
  const shadowSize = (element) => element.shadowRoot.querySelectorAll('*').length;

  it('has the same shadow DOM at 10,000 slides as at 100, and boxes only near the view', async () => {
    const sizes = [];
    for (const count of [100, 10_000]) {
      const element = await slider('wrap', count);
      element.goTo(count / 2);
      await expectShowing(element, `${count / 2}`);
      sizes.push([shadowSize(element), dots(element).length, element.slides.filter(groupOf).length]);
    }
    expect(sizes[1]).to.eql(sizes[0]);
    expect(sizes[0][2]).to.equal(3);
  });

  it('leaves no node behind in the dots or in the slides it has passed', async () => {
    const element = await slider('', '<slider-slide>a<p slot="caption">b</p></slider-slide>'.repeat(100));
    const nodesIn = (node) =>
      [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].reduce(
        (sum, child) => sum + nodesIn(child),
        1,
      );
    const counts = [];
    for (const index of [20, 21, 35, 60, 20]) {
      element.goTo(index, { animate: false });
      await settle(element);
      counts.push(nodesIn(element));
      expect(dots(element).map(({ ariaLabel }) => ariaLabel)).to.eql(
        dots(element).map((_, at) => `Page ${index - 4 + at} of 100`),
      );
    }
    expect(counts).to.eql(counts.map(() => counts[0]));
    expect(part(element.slides[20], 'caption').checkVisibility()).to.be.true;
  });

  it('crosses the seam', async () => {
    const element = await slider('wrap', 100);
    element.previous();
    await freeze(element, 0.3);
    expect(showing(element)).to.equal('99 0');
  });

  it('reads no earlier slide again when one is appended', async () => {
    const element = await slider('', `${boxes(100)}<slider-progress></slider-progress>`);
    let reads = 0;
    Object.defineProperty(element.slides[70], 'slot', { get: () => (reads++, '') });
    element.append(box('a'));
    await frames(1);
    element.querySelector('slider-progress').after(box('out of order'));
    await frames(1);
    expect(reads, 'an insertion reads them all').to.equal(1);
    for (const name of ['b', 'c']) {
      element.append(box(name));
      await frames(1);
    }
    expect([reads, element.pageCount]).to.eql([1, 104]);
  });
});
