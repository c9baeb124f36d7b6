import { expect } from '@open-wc/testing';
import { openPage, watchShift } from '../support/document.js';
import { clickAt } from '../support/input.js';
import { boxes, engine, itWithDevTools, times, until } from '../support/page.js';
import { rect } from '../support/screen.js';

const PHOTOS = times(6, (n) => `<img src="/photos/espresso.jpg" alt="Cup ${n}" width="600" height="400">`);
const SHOP = 'pagination="dots md:thumbnails" pagination-side="bottom md:start"';
const EVERY_WIDTH =
  'pagination="none sm:labels md:dots lg:thumbnails xl:none" pagination-side="top sm:end md:top lg:bottom"';

const inSlider = (attributes, extra = '') =>
  `<image-slider id="s" ${attributes}>${PHOTOS}${extra}</image-slider>`;
const beside = (control) =>
  `<div style="display:flex">${control}${inSlider('pagination="none" style="flex:1"')}</div>`;

const CASES = [
  ...[767, 768].map((width) => [SHOP, width]),
  ...[639, 640, 768, 1024, 1280].map((width) => [EVERY_WIDTH, width]),
  ['pagination="Dots, md:None"', 790],
  ['pagination="md:none"', 700],
  ['pagination="md:none dots"', 790],
  [`${SHOP} dir="rtl" columns="2"`, 790],
  [`${SHOP} style="--slider-thumbnail-size:90px"`, 790],
  ['pagination="thumbnails" style="--slider-thumbnail-size:30px"'],
  ['pagination="labels" autoplay'],
  ['pagination="labels" pagination-side="start" autoplay'],
  ['pagination-side="top" autoplay'],
  ['pagination-side="end" orientation="vertical"'],
  ['pagination-side="end" pagination="none"'],
  ['pagination-side="start" overlay'],
  ['pagination-side="start" columns="6"'],
  ['pagination-side="start" style="height:300px"'],
  ['pagination-side="end" centered columns="2"'],
  ...[767, 768].map((width) => ['arrows-side="bottom md:outside" pagination="none"', width]),
  ['arrows-side="outside" pagination-side="start" dir="rtl" style="--slider-arrow-size:50px"'],
  ['arrows-side="outside" orientation="vertical"'],
  ['columns="auto" pagination="none" style="height:200px"'],
  ['arrows-side="bottom" pagination-side="top"'],
  ['style="--slider-dot-size:14px;--slider-arrow-size:70px"'],
].map(([attributes, width = 700]) => [attributes, inSlider(attributes), width]);

CASES.push(
  ...[
    inSlider(
      'pagination-side="end"',
      '<slider-pagination type="thumbnails"></slider-pagination><slider-progress></slider-progress>',
    ),
    inSlider('', '<slider-button>On</slider-button>'),
    inSlider(
      'autoplay no-play-button pagination="none"',
      '<slider-button action="toggle">Pause</slider-button>',
    ),
    ...[
      '',
      'pagination="none"',
      'pagination-side="top"',
      'pagination="none" arrows="none"',
      'pagination="none" columns="3"',
    ].map((attributes) => `<image-slider ${attributes}>${times(3, () => '<div>Words</div>')}</image-slider>`),
    `<slider-button for="s" style="padding:9px">On</slider-button>${inSlider('')}`,
    `<slider-pagination for="s" type="labels"></slider-pagination>${inSlider('')}`,
    ...['dots', 'thumbnails', 'labels'].map((type) =>
      beside(`<slider-pagination for="s" type="${type}" orientation="vertical"></slider-pagination>`),
    ),
  ].map((markup) => [markup.replace(PHOTOS, '…'), markup, 700]),
);

describe('the room for controls, before the script arrives', () => {
  for (const [title, markup, width] of CASES) {
    it(`is what they take with ${title} at ${width} px`, async () => {
      const { page, window, slider, loadScript } = await openPage(`${markup}<p>Text below</p>`, { width });
      const shift = watchShift(window);
      const staying = [slider, slider.firstElementChild, page.querySelector('p')];
      const before = staying.map(rect);
      await loadScript();
      await until(() => slider.shadowRoot);
      // WebKit rounds a box to whole pixels before it takes a percentage of it for a transform.
      const tolerance = engine === 'webkit' ? 1.1 : 0.6;
      for (const [at, element] of staying.entries()) {
        for (const side of ['left', 'top', 'width', 'height'])
          expect(rect(element)[side], `${side} of <${element.localName}>`).to.be.closeTo(
            before[at][side],
            tolerance,
          );
      }
      expect(shift()).to.equal(0);
    });
  }
});

describe('controls with no JavaScript', () => {
  const open = (markup, width = 700) => openPage(markup, { scripts: false, width });
  const leads = (slider, index, left) =>
    until(() => Math.abs(rect(slider.children[index]).left - left) < 1, `slide ${index} leads`);

  itWithDevTools('have their dots in the column', async () => {
    const { slider } = await open(
      `<image-slider pagination-side="start" arrows-side="inside">${boxes(3).replaceAll('100px', '300px')}</image-slider>`,
    );
    const { left, top } = rect(slider);
    await clickAt(left + 22, top + 150 + 24);
    await leads(slider, 2, left + 44);
  });

  itWithDevTools('have arrows only at the widths that ask for them', async () => {
    const { slider, window, iframe } = await open(
      `<image-slider arrows="none md:always">${boxes(3)}</image-slider>`,
    );
    const hasArrow = () =>
      window.getComputedStyle(slider, '::scroll-button(inline-end)').content.includes('Next');
    expect(hasArrow()).to.be.false;
    iframe.style.width = '790px';
    await until(hasArrow);
  });

  itWithDevTools('hide a <slider-button>, which could do nothing', async () => {
    const { page } = await open('<slider-button for="s">On</slider-button>');
    expect(page.querySelector('slider-button').checkVisibility({ visibilityProperty: true })).to.be.false;
  });
});
