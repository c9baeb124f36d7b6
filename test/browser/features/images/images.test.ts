import { expect } from '@open-wc/testing';
import sinon from 'sinon';
import { imageFolder } from '../../support/images.js';
import {
  engine,
  fakeTime,
  itWithDevTools,
  mount,
  once,
  record,
  slider,
  times,
  until,
} from '../../support/page.js';
import { part, settle } from '../../support/screen.js';

const SIZE = 'alt="" width="160" height="90"';
const KINDS = {
  src: (url) => `<slider-slide src="${url}" alt=""></slider-slide>`,
  'a lazy <img>': (url) => `<img loading="lazy" src="${url}" ${SIZE}>`,
  '<picture>': (url) =>
    `<div><picture><source srcset="${url}"><img loading="lazy" src="${url}-unused" ${SIZE}></picture></div>`,
  'data-src': (url) => `<div><img data-src="${url}" ${SIZE}></div>`,
  'data-srcset': (url) => `<slider-slide><img data-srcset="${url} 1x" ${SIZE}></slider-slide>`,
  'a wrapped <slider-slide>': (url) => `<a href="#a"><slider-slide src="${url}" alt=""></slider-slide></a>`,
  'a background': (url) => `<slider-slide style="--image:url(${url})">a</slider-slide>`,
};

let folder;
beforeEach(() => (folder = imageFolder()));
afterEach(() => folder.release());
const gallery = (count, kind = 'src') => times(count, (n) => KINDS[kind](`${folder.path}/${n}`));

describe('which images load', () => {
  for (const kind of Object.keys(KINDS)) {
    it(`${kind}: 3 of 30, one more per move, and none of those that a jump passes`, async () => {
      const element = await slider(
        'wrap',
        `<style>:state(near) { background: var(--image) }</style>${gallery(30, kind)}`,
      );
      expect(await folder.settled(3)).to.eql(['0', '1', '29']);
      element.next();
      await settle(element);
      element.goTo(12);
      if (kind !== 'a background') await once(element, 'slider-settle');
      const requests = await folder.settled(7);
      if (kind === 'a background') return expect(requests).to.include.members(['2', '11', '12', '13']);
      // Firefox asks again for a lazy image that comes into sight before its answer has come.
      const repeat =
        engine === 'firefox' && KINDS[kind]('').includes('loading="lazy"') ? requests.lastIndexOf('12') : -1;
      if (repeat > requests.indexOf('12')) requests.splice(repeat, 1);
      expect(requests).to.eql(['0', '1', '2', '11', '12', '13', '29']);
      expect(element.querySelector('[loading=eager]')).to.be.null;
    });
  }

  for (const effect of ['fade', 'zoom', 'parallax', 'cards']) {
    it(`${effect} loads what is in view and a page either side`, async () => {
      await slider(`wrap effect="${effect}"`, gallery(30, 'a lazy <img>'));
      const expected = effect === 'cards' ? ['0', '1', '2', '3', '27', '28', '29'] : ['0', '1', '29'];
      expect(await folder.settled(expected.length)).to.eql(expected);
    });
  }

  it('counts preload in pages', async () => {
    const element = await slider('columns="2" preload="0"', gallery(30));
    expect(await folder.settled(2)).to.eql(['0', '1']);
    element.preload = 2;
    expect(await folder.settled(6)).to.have.length(6);
  });

  it('loads nothing ahead with Save-Data', async () => {
    Object.defineProperty(navigator, 'connection', { value: { saveData: true }, configurable: true });
    try {
      await slider('wrap', gallery(30));
      expect(await folder.settled(1)).to.eql(['0']);
    } finally {
      delete navigator.connection;
    }
  });

  it('asks for nothing far below the fold', async () => {
    const element = await mount(
      `<div style="height:9000px"></div><image-slider>${gallery(5)}</image-slider>`,
    );
    expect(await folder.settled(0)).to.eql([]);
    element.scrollIntoView();
    expect(await folder.settled(2)).to.eql(['0', '1']);
  });

  it('starts half a screen before it comes into view, and no sooner', async () => {
    await mount(`<div style="height:170vh"></div><image-slider>${gallery(5)}</image-slider>`);
    expect(await folder.settled(0)).to.eql([]);
    scrollTo(0, innerHeight * 0.3);
    expect(await folder.settled(2)).to.eql(['0', '1']);
  });

  itWithDevTools('starts before it comes into view in a box that scrolls', async () => {
    await mount(
      `<div style="height:400px;overflow:auto"><div style="height:500px"></div><image-slider>${gallery(5)}</image-slider></div>`,
    );
    expect(await folder.settled(2)).to.eql(['0', '1']);
  });

  it('gives the first image high priority, and those ahead low', async () => {
    const element = await slider('', gallery(3));
    await folder.settled(2);
    expect(element.slides.slice(0, 2).map((slide) => part(slide, 'image').fetchPriority)).to.eql([
      'high',
      'low',
    ]);
  });

  it('decodes the next image before it is shown', async () => {
    const decode = sinon.spy(HTMLImageElement.prototype, 'decode');
    await slider('', gallery(3, 'a lazy <img>'));
    await folder.settled(2);
    expect(decode.thisValues.map(({ src }) => src.at(-1))).to.eql(['0', '1']);
  });
});

describe('autoplay and images', () => {
  for (const [kind, preload] of [
    ['src', 1],
    ['src', 0],
    ['a lazy <img>', 0],
  ]) {
    it(`waits for the next ${kind} with preload=${preload}`, async () => {
      const time = fakeTime();
      const element = await slider(
        `autoplay preload="${preload}"`,
        `<p>a</p>${KINDS[kind](`${folder.path}/slow`)}`,
      );
      const clock = record(element, 'slider-autoplay');
      time.tick(9000);
      expect([element.index, clock.at(-1).state]).to.eql([0, 'held']);
      await folder.release();
      await until(() => clock.at(-1).state === 'running');
      time.tick(100);
      expect(element.index).to.equal(1);
    });
  }

  it('waits no more than 10 s, and not for a broken image', async () => {
    const time = fakeTime();
    const element = await slider(
      'autoplay wrap preload="2"',
      `<p>a</p>${KINDS.src(`${folder.path}/slow`)}${KINDS.src(`${folder.path}/broken`)}`,
    );
    await until(() => element.querySelector(':state(error)'));
    for (const [wait, index] of [
      [14_900, 0],
      [200, 1],
      [5000, 2],
    ]) {
      time.tick(wait);
      expect(element.index).to.equal(index);
    }
  });
});
