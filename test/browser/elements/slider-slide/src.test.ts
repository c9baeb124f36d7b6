import { expect } from '@open-wc/testing';
import { imageFolder } from '../../support/images.js';
import {
  frames,
  mount,
  once,
  record,
  slider,
  stage,
  takeWarnings,
  times,
  until,
} from '../../support/page.js';
import { freeze, part, rect, screenshot, settle } from '../../support/screen.js';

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
