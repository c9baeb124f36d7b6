import { expect } from '@open-wc/testing';
import sinon from 'sinon';
import { imageFolder } from './support/images.js';
import {
  fakeTime,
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
} from './support/page.js';
import { freeze, part, rect, screenshot, settle } from './support/screen.js';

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
const slideWith = async (attributes, content = '') =>
  (await slider('', `<slider-slide ${attributes}>${content}</slider-slide>`)).slides[0];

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

describe('<slider-slide src>', () => {
  it('fills a box of --slider-aspect-ratio as --slider-fit says, behind its children and caption', async () => {
    const slide = await slideWith(`src="${folder.path}/a" alt="Blue"`, '<p slot="caption">Caption</p>');
    await until(() => part(slide, 'image').naturalWidth);
    expect([rect(slide).height, part(slide, 'image').alt]).to.eql([337.5, 'Blue']);
    expect(rect(part(slide, 'caption')).bottom).to.be.closeTo(rect(slide).bottom, 0.1);
    slide.parentElement.style.cssText = '--slider-aspect-ratio:3;--slider-fit:contain';
    slide.firstChild.remove();
    await until(() => !slide.matches(':state(loading)'));
    const colourAt = await screenshot();
    expect([rect(slide).height, colourAt(320, 215), colourAt(40, 120)]).to.eql([
      200,
      [51, 102, 204],
      [255, 255, 255],
    ]);
  });

  const red = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><path d="M0 0h4v4H0z" fill="red"/></svg>')}`;
  for (const placeholder of ['#f00', red]) {
    it(`shows the placeholder ${placeholder.slice(0, 18)} until the image fades in, with no shift`, async () => {
      const slide = await slideWith(`src="${folder.path}/slow" alt="" placeholder="${placeholder}"`);
      const before = rect(slide).toJSON();
      await until(async () => `${(await screenshot())(320, 150)}` === '255,0,0');
      expect(slide.matches(':state(loading)')).to.be.true;
      const loaded = once(stage, 'slider-image-load');
      await folder.release();
      expect((await loaded).target).to.equal(slide);
      await until(async () => `${(await screenshot())(320, 150)}` === '51,102,204');
      expect(rect(slide).toJSON()).to.eql(before);
    });
  }

  it('keeps its box when broken, and shows the alt text or the error slot', async () => {
    const failed = once(stage, 'slider-image-error');
    const slide = await slideWith(`src="${folder.path}/broken" alt="A lost photo"`);
    expect((await failed).detail.src).to.contain('broken');
    expect([rect(slide).height, slide.matches(':state(error)')]).to.eql([337.5, true]);
    expect(slide.shadowRoot.querySelector('[name=error]').innerText).to.equal('A lost photo');
    slide.innerHTML = '<b slot="error">Sorry</b>';
    expect(slide.firstChild.checkVisibility()).to.be.true;
    slide.src = `${folder.path}/mended`;
    await once(slide, 'slider-image-load');
    expect(slide.firstChild.checkVisibility()).to.be.false;
  });

  it("reports the page's own broken image too", async () => {
    const failed = once(stage, 'slider-image-error');
    const element = await slider('', `<p>a</p>${KINDS['data-src'](`${folder.path}/broken`)}`);
    expect((await failed).target).to.equal(element.slides[1]);
  });

  it('warns once of a missing alt', async () => {
    const slide = await slideWith(`src="${folder.path}/a"`);
    slide.src = `${folder.path}/b`;
    await frames();
    expect(takeWarnings()).to.have.length(1);
  });

  it('shows the last src set while loading', async () => {
    const slide = await slideWith(`src="${folder.path}/slow" alt=""`);
    const loads = record(slide, 'slider-image-load');
    await folder.settled(1);
    slide.src = `${folder.path}/last`;
    await until(() => loads.length);
    await folder.release();
    await folder.settled(2);
    expect(
      [...loads.map(({ src }) => src), part(slide, 'image').currentSrc].map((url) => url.slice(-4)),
    ).to.eql(['last', 'last']);
  });

  it('picks from srcset by its measured width', async () => {
    await slideWith(
      `srcset="${folder.path}/300 300w, ${folder.path}/600 600w, ${folder.path}/1800 1800w" alt=""`,
    );
    expect(await folder.settled(1)).to.eql(['600']);
  });

  it('works outside a slider', async () => {
    await mount(gallery(1));
    expect([await folder.settled(1), rect(stage).height]).to.eql([['0'], 337.5]);
  });

  it('lets go of images that are far behind in a long list', async () => {
    const element = await slider('', gallery(60));
    element.goTo(30);
    await freeze(element, 0.5);
    await settle(element);
    expect(element.slides.filter((slide) => slide.shadowRoot && part(slide, 'image'))).to.have.length(3);
  });
});
