import { expect } from '@open-wc/testing';
import { openPage, watchShift } from '../support/document.js';
import { boxes, engine, frames, times, until } from '../support/page.js';
import { rect, showing } from '../support/screen.js';

const IMAGE = '<img src="/photos/espresso.jpg" alt="" width="600" height="400">';
const CONTENT = {
  images: (count) => times(count, () => IMAGE),
  wrapped: (count) => times(count, () => `<slider-slide>${IMAGE}<p slot="caption">Coffee</p></slider-slide>`),
  sources: (count) =>
    times(
      count,
      () => '<slider-slide src="/photos/espresso.jpg" alt=""><p slot="caption">Coffee</p></slider-slide>',
    ),
  links: (count) => times(count, () => `<a href="#a">${IMAGE}</a>`),
  figures: (count) => times(count, () => `<figure>${IMAGE}<figcaption>Coffee</figcaption></figure>`),
  boxed: (count) => times(count, () => `<div>${IMAGE}</div>`),
  text: (count) => times(count, (n) => `<p>${'Some words. '.repeat(3 + n)}</p>`),
};
const WRAPPED = {
  list: (count) => `<ul>${times(count, () => `<li>${IMAGE}</li>`)}</ul>`,
  query: (count) => `<div>${WRAPPED.list(count)}</div>`,
  gallery: (count) => `<figure>${CONTENT.figures(count)}</figure>`,
  component: (count) => `<div>${CONTENT.sources(count)}</div>`,
  components: (count) => WRAPPED.component(count / 2).repeat(2),
};

const CASES = [
  ...Object.keys(CONTENT).map((content) => ['columns="3"', content]),
  ...[1, 2, 4, 5, 6, 7, 8].map((columns) => [`columns="${columns}"`]),
  ...[500, 640, 768, 1024, 1280].map((width) => ['columns="1 sm:2 md:4 lg:6 xl:8"', 'images', 12, width]),
  ['columns="1.2"'],
  ['columns="2" style="--slider-columns:3;--slider-gap:0"'],
  ['columns="2" style="--slider-gap:2.5rem;--slider-aspect-ratio:1"'],
  ...['fade', 'zoom', 'parallax', 'cards'].map((effect) => [`effect="${effect}" columns="3"`, 'sources']),
  ...['typo', 'fade-in', 'postcards', '“cards”', ' Fade '].map((effect) => [
    `effect="${effect}" columns="3"`,
  ]),
  ['effect="slide" rows="2" columns="3"'],
  ['effect="typo" columns="auto"', 'sources'],
  ['effect="cards" wrap dir="rtl"'],
  ['orientation="vertical"', 'sources'],
  ['orientation="vertical" columns="2" style="height:300px"'],
  ['style="height:300px"', 'sources'],
  ['style="height:300px"', 'wrapped'],
  ['style="height:300px"', 'figures'],
  ...['images', 'sources', 'wrapped'].map((content) => ['style="max-height:300px"', content]),
  ['style="min-height:550px"', 'sources'],
  ['dir="rtl" columns="3"'],
  ['centered columns="2"'],
  ['columns="2" style="--slider-inset:60px"'],
  ['orientation="vertical" style="--slider-inset:30px"', 'sources'],
  ['', 'sources', 3, 400],
  ['layout="slider sm:grid" columns="3" effect="fade"'],
  ['layout="grid sm:slider" columns="3"', 'figures', 7, 500],
  ['layout="grid" columns="8"', 'sources', 60],
  ['rows="2" columns="3"'],
  ['rows="1 sm:3" columns="4"', 'sources', 30],
  ['rows="2" columns="3"', 'images', 5],
  ['rows="2" columns="3" slide-selector="li"', 'list'],
  ...[2, 3, 12].map((count) => ['columns="3" slide-selector="li"', 'list', count]),
  ['slide-selector="li"', 'query'],
  ['slide-selector="li" layout="grid" columns="3"', 'list'],
  ['columns="2" slide-selector="figure figure"', 'gallery'],
  ['columns="2"', 'component'],
  ['', 'components'],
  ['columns="auto"', 'sources'],
  ['auto-height', 'text'],
  ['overlay autoplay', 'wrapped'],
  ['overlay="false" pagination="none" autoplay'],
  ['pagination="none"'],
  ['pagination="thumbnails"'],
  ['columns="3"', 'images', 3],
  ['', 'images', 1],
  ['', 'wrapped', 200],
  ['autoplay', 'images', 4, 700, '<slider-progress></slider-progress><b slot="next-icon">n</b><br>'],
  [
    '',
    'images',
    4,
    700,
    '<slider-progress shape="ring"></slider-progress><slider-pagination><a href="#a">1</a></slider-pagination>',
  ],
];

describe('before the script arrives', () => {
  for (const [attributes, content = 'images', count = 12, width = 700, extra = ''] of CASES) {
    it(`${count} ${content} with [${attributes}] ${extra && 'and controls '}at ${width} px lie where they will stay`, async () => {
      const { page, window, slider, loadScript } = await openPage(
        `<image-slider ${attributes}>${{ ...CONTENT, ...WRAPPED }[content](count)}${extra}</image-slider><p id="after">Text below</p>`,
        { width },
      );
      const shift = watchShift(window);
      const measured = [slider, page.querySelector('#after'), ...slider.querySelectorAll('*')];
      const before = new Map(measured.map((element) => [element, rect(element)]));
      expect(before.get(slider).height).to.be.above(content === 'text' ? 54 : 40);
      await loadScript(
        ...(content in WRAPPED ? ['nested'] : []),
        ...(attributes.includes('rows') ? ['rows'] : []),
      );
      const staying = [
        slider,
        page.querySelector('#after'),
        ...slider.visibleSlides.flatMap((slide) => [slide, ...slide.querySelectorAll('img')]),
      ];
      // WebKit rounds a box to whole pixels before it takes a percentage of it for a transform.
      const tolerance = engine === 'webkit' ? 0.1 + slider.visibleSlides.length / 2 : 0.6;
      for (const element of staying) {
        for (const side of ['left', 'top', 'width', 'height']) {
          expect(rect(element)[side], `${side} of <${element.localName}>`).to.be.closeTo(
            before.get(element)[side],
            tolerance,
          );
        }
      }
      expect(shift()).to.equal(0);
    });
  }

  for (const [attributes, content] of [
    ['', 'images'],
    ['autoplay', 'images'],
    ['autoplay pagination="none"', 'images'],
    ['slide-selector="li"', 'list'],
    ['', 'component'],
    ['rows="2" columns="2"', 'images'],
    ['ticker columns="3"', 'images'],
  ]) {
    it(`${content} with [${attributes}] do not shift for a script that comes after the scroller's own arrows`, async () => {
      const { window, slider, loadScript } = await openPage(
        `<image-slider ${attributes}>${{ ...CONTENT, ...WRAPPED }[content](12)}</image-slider>`,
      );
      for (const animation of slider.getAnimations()) animation.finish();
      await frames();
      const shift = watchShift(window);
      await loadScript('nested', 'rows', 'scroll');
      expect(shift()).to.equal(0);
    });
  }

  for (const control of [
    '<slider-pagination for="s"></slider-pagination>',
    '<slider-pagination for="s" type="fraction"></slider-pagination>',
    '<slider-progress for="s"></slider-progress>',
  ]) {
    it(`${control} has a width in a flex row, and keeps it`, async () => {
      const { window, loadScript } = await openPage(
        `<image-slider id="s">${boxes(3)}</image-slider><nav style="display:flex">${control}<b>On</b></nav>`,
      );
      const width = () => window.document.querySelector('nav > [for]').offsetWidth;
      expect(width()).to.equal(192);
      await loadScript();
      expect(width()).to.equal(192);
    });
  }

  for (const first of ['<style></style>', '<p hidden>Gone</p>', '<slider-progress></slider-progress>']) {
    it(`the first slide shows when ${first} comes before it`, async () => {
      const { slider } = await openPage(`<image-slider columns="3">${first}${boxes(9)}</image-slider>`);
      expect(rect(slider.querySelector('[data-name]')).left).to.equal(rect(slider).left);
    });
  }

  for (const [css, attributes = ''] of [
    ['.hero { padding: 0 60px }'],
    ['.hero { padding: 20px 60px }', 'orientation="vertical"'],
    ['@layer { .hero { padding: 0 60px } }'],
    ['* { padding: 0 } .hero { --slider-inset: 60px }'],
  ]) {
    it(`slides keep their size with ${css}`, async () => {
      const { slider, loadScript } = await openPage(
        `<style>${css}</style><image-slider class="hero" ${attributes}>${IMAGE.repeat(3)}</image-slider>`,
      );
      const sizes = () => [rect(slider.firstElementChild).width, rect(slider).height].map(Math.round);
      const before = sizes();
      expect(before[0]).to.equal(rect(slider).width - 120);
      await loadScript();
      expect(sizes()).to.eql(before);
    });
  }

  it("slides have the min-height of the page's class", async () => {
    const { slider, loadScript } = await openPage(
      `<style>.hero { min-height: 300px }</style><image-slider>${'<section class="hero">Words</section>'.repeat(3)}</image-slider>`,
    );
    expect(rect(slider).height).to.equal(344);
    await loadScript();
    expect(rect(slider).height).to.equal(344);
  });

  for (const slide of [
    ...['', 'width="600"', 'width="" height=""', 'width="100%" height="auto"'].map(
      (size) => `<img src="/photos/espresso.jpg" alt="" ${size}>`,
    ),
    '<svg viewBox="0 0 600 400"></svg>',
  ]) {
    it(`${slide} has its natural shape once it has loaded`, async () => {
      const { slider, loadScript } = await openPage(
        `<image-slider columns="3">${slide.repeat(6)}</image-slider>`,
      );
      const { width, height } = rect(slider.firstElementChild);
      expect(width / height).to.be.closeTo(1.5, 0.01);
      const before = rect(slider).height;
      await loadScript();
      expect(rect(slider).height).to.be.closeTo(before, 0.6);
    });
  }

  for (const size of ['height:300px', 'max-height:300px', 'width:300px']) {
    it(`keeps every kind of slide within a slider of ${size}`, async () => {
      const { page, loadScript } = await openPage(
        Object.values(CONTENT)
          .map((content) => `<image-slider style="${size}">${content(2)}</image-slider>`)
          .join(''),
      );
      await loadScript();
      for (const slider of page.querySelectorAll('image-slider')) {
        const [slide] = slider.slides;
        for (const element of [slide, ...slide.querySelectorAll('*')]) {
          const name = `<${element.localName}> in <${slide.localName}>`;
          expect(rect(element).height, name).to.be.above(10);
          expect(rect(element).bottom, name).to.be.at.most(rect(slider).bottom - 43);
          expect(rect(element).right, name).to.be.at.most(rect(slider).right + 1);
        }
      }
    });
  }

  it('shows a link in a caption in the colour of the caption', async () => {
    const { page, window, loadScript } = await openPage(
      '<image-slider><slider-slide><p slot="caption"><a href="#a">Shop</a></p></slider-slide></image-slider>',
    );
    await loadScript();
    expect(window.getComputedStyle(page.querySelector('a')).color).to.equal('rgb(255, 255, 255)');
  });

  it('takes the room on offer in a flex parent, before and after', async () => {
    const { slider, loadScript } = await openPage(
      `<div style="display:flex"><div><image-slider>${CONTENT.sources(30)}${CONTENT.text(9)}</image-slider></div></div>`,
    );
    const before = rect(slider).width;
    await loadScript();
    expect([before, rect(slider).width]).to.eql([684, 684]);
  });

  it('starts a vertical scroller at its first slide, every time', async () => {
    for (let attempt = 0; attempt < 10; attempt++) {
      const { slider, iframe } = await openPage(
        `<image-slider orientation="vertical" pagination-side="end">${CONTENT.images(6)}</image-slider>`,
      );
      expect(slider.scrollTop).to.equal(0);
      iframe.remove();
    }
  });

  for (const [attributes, slide, names] of [
    ['', 3, '3'],
    ['dir="rtl"', 2, '2'],
    ['orientation="vertical"', 1, '1'],
    ['columns="3"', 6, '4 5 6'],
  ]) {
    it(`keeps the place of a visitor who has scrolled [${attributes}]`, async () => {
      const { slider, loadScript } = await openPage(`<image-slider ${attributes}>${boxes(7)}</image-slider>`);
      slider.children[slide].scrollIntoView({ behavior: 'instant', block: 'nearest', inline: 'nearest' });
      await until(() => slider.scrollLeft || slider.scrollTop);
      await frames();
      await loadScript();
      expect(showing(slider)).to.equal(names);
    });
  }
});

describe('a hidden <slider-slide>', () => {
  it('takes no place in the scroller', async () => {
    const { slider } = await openPage(
      `<image-slider><slider-slide hidden>Gone</slider-slide>${CONTENT.wrapped(2)}</image-slider>`,
    );
    expect(rect(slider.children[1]).left).to.equal(rect(slider).left);
  });
});
