import { expect } from '@open-wc/testing';
import { html } from 'lit';
import '../../../../src/features/data/index.js';
import '../../../../src/features/effects/index.js';
import '../../../../src/features/rows/index.js';
import '../../../../src/features/scroll/index.js';
import { openPage } from '../../support/document.js';
import { imageFolder } from '../../support/images.js';
import { click, drag, letGo, press, pull } from '../../support/input.js';
import { listOf, numbers, starts } from '../../support/items.js';
import { box, frames, record, takeWarnings, until } from '../../support/page.js';
import {
  dots,
  expectShowing,
  focused,
  freeze,
  groupOf,
  part,
  rect,
  rowsOf,
  settle,
  showing,
  spans,
} from '../../support/screen.js';

describe('items', () => {
  it('makes only the slides near the view, and counts them all', async () => {
    const element = await listOf('pagination="fraction"', numbers(1_000_000));
    element.goTo(5000);
    await expectShowing(element, '5000');
    expect([...element.children].map((child) => child.textContent)).to.eql(['4999', '5000', '5001']);
    expect([element.slides, element.visibleSlides.length, element.pageCount]).to.eql([
      [...element.children],
      1,
      1e6,
    ]);
    expect(groupOf(element.visibleSlides[0]).ariaLabel).to.equal('5,001 of 1,000,000');
    expect(part(element, 'pagination').textContent.trim()).to.equal('5,001 / 1,000,000');
  });

  it('renders each slide once while it stays, and keeps its focus and its text', async () => {
    const rendered = [];
    const renderItem = (item) => {
      rendered.push(item);
      const slide = box(item);
      slide.append(document.createElement('input'));
      return slide;
    };
    const element = await listOf('columns="3" step="1"', numbers(100), { renderItem });
    const field = element.visibleSlides[2].querySelector('input');
    await click(field);
    await press('a');
    element.next();
    await settle(element);
    element.items = [...numbers(7, -7), ...element.items];
    await expectShowing(element, '1 2 3');
    expect([focused(), field.value, element.index]).to.eql([field, 'a', 8]);
    expect(rendered).to.eql([0, 1, 2, 3, 4]);
  });

  it('holds no more nodes after 2,000 moves', async () => {
    const element = await listOf('wrap', numbers(5000));
    const count = () => element.childElementCount + element.shadowRoot.querySelectorAll('*').length;
    const before = count();
    for (const index of numbers(2000, 1)) {
      element.goTo(index, { animate: false });
      await element.updateComplete;
    }
    await expectShowing(element, '2000');
    expect(count()).to.equal(before);
  });

  it('shows both slides of a far jump from its first frame, and renders none between', async () => {
    const rendered = [];
    const element = await listOf('', numbers(1000), {
      renderItem: (item) => (rendered.push(item), box(item)),
    });
    element.goTo(12);
    await freeze(element, 0.3);
    expect(showing(element)).to.equal('0 12');
    expect(rendered).to.have.members([0, 1, 11, 12, 13]);
  });

  for (const [attributes, expected] of [
    ['wrap', '999'],
    ['wrap columns="3" step="1"', '999 0 1'],
    ['wrap effect="fade"', '999'],
    ['wrap effect="cube"', '999'],
    ['wrap dir="rtl" centered columns="3"', '998 999 0'],
    ['wrap orientation="vertical"', '999'],
    ['wrap snap="none"', '999'],
    ['rewind', '999'],
  ]) {
    it(`goes back past the start with ${attributes}`, async () => {
      const element = await listOf(attributes, numbers(1000));
      await click(part(element, 'previous'));
      await expectShowing(element, expected);
    });
  }

  it('fills rows', async () => {
    const element = await listOf('rows="2" columns="2" index="400"', numbers(1000));
    await drag([500, 60], -400);
    await settle(element);
    expect(rowsOf(element.visibleSlides)).to.equal('404 405 / 406 407');
  });

  it('runs as a ticker, and with widths of their own', async () => {
    const renderItem = (item) => Object.assign(box(item), { style: 'width:150px;height:50px' });
    const element = await listOf('ticker speed="3000" columns="auto"', numbers(500), { renderItem });
    await until(() => element.index > 15);
    expect(spans(element).length).to.be.within(4, 5);
    expect(element.childElementCount).to.be.below(25);
  });

  it('plays', async () => {
    const element = await listOf('autoplay interval="500"', numbers(100));
    await until(() => element.index === 2);
  });

  it('shows them all in a grid, up to a limit', async () => {
    const element = await listOf('layout="grid" columns="3"', numbers(5));
    expect(rowsOf(element.children)).to.equal('0 1 2 / 3 4');
    element.items = numbers(1_000_000);
    await frames();
    expect(element.childElementCount).to.equal(2000);
    expect(takeWarnings().join()).to.contain('only its first 2000');
  });

  for (const [change, items] of Object.entries({
    appending: numbers(200),
    prepending: numbers(150, -50),
    filtering: numbers(100).filter((item) => item > 30 && item !== 80),
  })) {
    it(`keeps its place in a drag and in a move, on ${change}`, async () => {
      const element = await listOf('index="50" style="--slider-duration:60s"', numbers(100));
      await pull([500, 60], -400);
      const held = starts(element);
      element.items = items;
      await frames();
      expect([starts(element), element.index]).to.eql([held, items.indexOf(50)]);
      await letGo();
      await freeze(element, 0.1);
      const moving = starts(element);
      element.items = numbers(100);
      await freeze(element, 0);
      expect(starts(element)).to.eql(moving);
      await expectShowing(element, '51');
    });
  }

  it('can be emptied in a drag, and filled again', async () => {
    const element = await listOf('index="5"', numbers(10));
    await pull([500, 60], -100);
    element.items = [];
    await letGo();
    expect([element.childElementCount, element.pageCount]).to.eql([0, 0]);
    element.items = numbers(3, 20);
    await expectShowing(element, '20');
    element.items = null;
    await frames();
    expect([element.childElementCount, element.range]).to.eql([0, []]);
  });

  it('feeds without end from slider-range', async () => {
    const element = await listOf('', numbers(3));
    element.addEventListener('slider-range', ({ detail }) => {
      if (detail.indexes.includes(element.items.length - 1))
        element.items = numbers(element.items.length + 3);
    });
    for (const index of numbers(7, 1)) {
      element.next();
      await expectShowing(element, `${index}`);
    }
  });

  it('follows itemKey, and renders again only an item that has changed', async () => {
    const people = (names) => [...names].map((name) => ({ id: name.toLowerCase(), name }));
    const element = await listOf('columns="2" step="1" index="1"', people('abcd'), {
      itemKey: ({ id }) => id,
      renderItem: ({ name }) => box(name),
    });
    const [kept] = element.visibleSlides;
    const changes = record(element, 'slider-change');
    element.items = people('xdbCa');
    await expectShowing(element, 'b C');
    expect([element.visibleSlides[0], changes.map(({ index, cause }) => [index, cause])]).to.eql([
      kept,
      [[2, 'slides']],
    ]);
  });

  it('keeps its slides when renderItem is the same function made anew, and not when it differs', async () => {
    const element = await listOf('', numbers(9));
    const [first] = element.slides;
    element.renderItem = (item) => box(item);
    await frames();
    expect(element.slides[0]).to.equal(first);
    element.renderItem = (item) => box(`new${item}`);
    await expectShowing(element, 'new0');
  });

  it('renders Lit templates, and updates them in place', async () => {
    const element = await listOf('', [{ id: 1, name: 'a' }], {
      itemKey: ({ id }) => id,
      renderItem: ({ name }) => html`<p data-name=${name}>${name} <input /></p>`,
    });
    await until(() => showing(element) === 'a');
    const field = element.querySelector(':scope > p > input');
    element.items = [{ id: 1, name: '<b>' }];
    await expectShowing(element, '<b>');
    expect([field.isConnected, element.querySelector('b')]).to.eql([true, null]);
  });

  it('loses only the slide whose renderItem throws, and says so once', async () => {
    const element = await listOf('columns="3" step="1"', numbers(20), {
      renderItem: (item) => (item % 5 === 1 ? null.oops : box(item)),
    });
    expect(element.visibleSlides.map((slide) => slide.textContent)).to.eql(['0', '', '2']);
    element.goTo(10);
    await settle(element);
    expect(element.visibleSlides.map((slide) => slide.textContent)).to.eql(['10', '', '12']);
    expect(takeWarnings())
      .to.have.length(1)
      .and.match(/renderItem failed for item 1: TypeError/);
  });

  for (const items of ['a.jpg', { length: 3 }, new Set([1]), 7]) {
    it(`warns of ${items.constructor.name} for items`, async () => {
      expect((await listOf('', items)).pageCount).to.equal(0);
      expect(takeWarnings().join()).to.contain('items must be an array');
    });
  }

  it('takes items that were set before the element was defined', async () => {
    const { slider: element, loadScript } = await openPage('<image-slider index="40"></image-slider>');
    Object.assign(element, { items: numbers(100), renderItem: box });
    await loadScript('data');
    await expectShowing(element, '40');
  });
});

describe('items that are pictures', () => {
  it('loads those near the view, and shows thumbnails of others', async () => {
    const { path, settled } = imageFolder();
    const items = numbers(3).map((at) => ({ src: `${path}/${at}`, thumbnail: `${path}/${at + 10}` }));
    const element = await listOf('pagination="thumbnails"', items, {});
    expect(await settled(5)).to.eql(['0', '1', '10', '11', '12']);
    await click(dots(element)[2]);
    expect(element.index).to.equal(2);
  });

  it('sizes addresses through image-base', async () => {
    const { path, settled } = imageFolder();
    await listOf(`image-base="${path}" preload="0"`, ['one', 'two'], {});
    expect((await settled(1)).join()).to.match(/^image\/upload\/.*w_\d+.*\/one$/);
  });

  it("takes the first item's shape, or with auto-height each one's own", async () => {
    const { path } = imageFolder();
    const items = [300, 600].map((height) => ({ src: `${path}/${height}`, width: 1200, height }));
    const element = await listOf('index="1"', items, {});
    expect(rect(element.visibleSlides[0]).height).to.equal(150);
    element.autoHeight = true;
    await frames();
    expect(rect(element.visibleSlides[0]).height).to.equal(300);
  });

  it('keeps text as text, and follows no script address', async () => {
    const { path } = imageFolder();
    const text = '<img src=x onerror=alert(1)> & "more"';
    const hrefs = ['/shop?a=1', ' Java\tScript:alert(1)', 'data:text/html,x'];
    const items = hrefs.map((href) => ({ src: `${path}/a`, alt: text, caption: text, href }));
    const element = await listOf('columns="3"', items, {});
    expect([...element.querySelectorAll('a,img')].map((link) => link.getAttribute('href'))).to.eql([
      hrefs[0],
    ]);
    expect([element.slides[0].textContent, part(element.slides[1], 'image').alt]).to.eql([text, text]);
    expect(takeWarnings()).to.have.length(2);
  });
});
