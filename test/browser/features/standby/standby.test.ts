import { expect } from '@open-wc/testing';
import { accessibilityTree } from '../../support/axe.js';
import { openPage, STYLESHEET, watchShift } from '../../support/document.js';
import { imageFolder } from '../../support/images.js';
import { drag, hover, input, middleOf, press } from '../../support/input.js';
import { boxes, frames, itWithDevTools, once, times, until } from '../../support/page.js';
import { dots, expectShowing, focused, groupOf, rect } from '../../support/screen.js';

const GAP = '<div style="height:4000px"></div>';
const cards = (heights) =>
  times(
    heights.length,
    (n) => `<div data-name="${n}" style="height:${heights[n]}px"><a href="#a">Link ${n}</a></div>`,
  );
const EVEN = cards([180, 180, 180, 180, 180]);
const photos = (count) =>
  times(
    count,
    (n) => `<slider-slide data-name="${n}" src="/photos/espresso.jpg" alt="Cup ${n}"></slider-slide>`,
  );

const farPage = (attributes = '', slides = EVEN, options = {}) =>
  openPage(
    `<a href="#a">Before</a>${GAP}<image-slider aria-label="Far" ${attributes}>${slides}</image-slider>${GAP}<a href="#a">After</a>`,
    options,
  );

async function farSlider(...parameters) {
  const opened = await farPage(...parameters);
  await opened.loadScript();
  return opened;
}

const framed = (slider) => slider.slides.filter(groupOf).length;
const sizeOf = (element) => [rect(element).width, rect(element).height].map(Math.round);

async function approach(slider) {
  slider.scrollIntoView({ block: 'center' });
  await until(() => framed(slider) === slider.slides.length);
  await frames(3);
}

describe('a slider that is far off screen', () => {
  it('draws only the slides in view, and keeps the others where a search engine finds them', async () => {
    const { slider } = await farSlider('columns="2" index="2"');
    expect([framed(slider), dots(slider).length]).to.eql([2, 1]);
    expect([slider.page, slider.pageCount, slider.visibleSlides.length]).to.eql([1, 3, 2]);
    expect(slider.slides.filter(({ assignedSlot }) => assignedSlot)).to.have.length(5);
  });

  for (const [attributes, slides] of [
    [''],
    ['columns="1 sm:3"'],
    ['style="padding:10px 20px;border-top:3px solid"'],
    ['style="height:150px"', photos(5)],
    ['style="float:left"', photos(5)],
    ['overlay pagination="thumbnails"', photos(5)],
    ['orientation="vertical"', photos(5)],
    ['effect="cards"', photos(9)],
    ['autoplay', `${photos(5)}<slider-progress></slider-progress>`],
  ]) {
    it(`keeps its size, and shifts nothing when the visitor jumps to it [${attributes}]`, async () => {
      const { slider, window, loadScript } = await farPage(attributes, slides);
      const size = sizeOf(slider);
      const shift = watchShift(window);
      await loadScript();
      expect(framed(slider)).to.be.below(slider.slides.length);
      expect(sizeOf(slider)).to.eql(size);
      await approach(slider);
      expect([sizeOf(slider), shift()]).to.eql([size, 0]);
    });
  }

  it('has all its dots and can be dragged once it is near', async () => {
    const { slider } = await farSlider();
    await approach(slider);
    expect(dots(slider).filter((dot) => dot.checkVisibility({ opacityProperty: true }))).to.have.length(5);
    await drag(middleOf(slider), -200);
    await expectShowing(slider, '1');
  });

  it('holds autoplay until it is seen', async () => {
    const { slider, loadScript } = await farPage('autoplay interval="500"');
    const states = [];
    slider.addEventListener('slider-autoplay', ({ detail }) => states.push(detail.state));
    await loadScript();
    expect([slider.playing, [...new Set(states)]]).to.eql([true, ['held']]);
    slider.scrollIntoView();
    expect((await once(slider, 'slider-change')).detail.index).to.equal(1);
  });

  for (const [attributes, from, modifier, stop] of [
    ['', 'a', undefined, 'Previous slide'],
    ['index="2"', 'body > a:last-child', 'Shift', 'Page 3 of 5'],
    ['arrows="none" pagination="none"', 'a', undefined, '1 of 5'],
  ]) {
    it(`is reached by Tab at "${stop}", and keeps that focus [${attributes}]`, async () => {
      const { slider, page } = await farSlider(attributes, boxes(5));
      const { index } = slider;
      page.querySelector(from).focus();
      await press('Tab', modifier);
      await until(() => framed(slider) === 5);
      await frames();
      expect(focused(page).ariaLabel).to.equal(stop);
      await press('ArrowRight');
      await expectShowing(slider, `${index + 1}`);
    });
  }

  itWithDevTools('is in the accessibility tree, with its current slide and its controls', async () => {
    const { slider } = await farSlider('autoplay', photos(5));
    expect(await accessibilityTree({ inIframe: true })).to.include.members([
      'region (carousel) Far',
      'button Pause slideshow',
      'button Previous slide',
      'group (slide) 1 of 5',
      'image Cup 0',
      'button Next slide',
      'button Page 1 of 5',
    ]);
    expect(framed(slider)).to.equal(1);
  });

  for (const [change, make, height] of [
    ['a move', ({ slider }) => slider.next(), 224],
    ['an attribute', ({ slider }) => (slider.pagination = 'none'), 180],
    ['a slide less', ({ slider }) => slider.lastElementChild.remove(), 224],
    ['--slider-columns', ({ slider }) => slider.style.setProperty('--slider-columns', 5), 180],
    ['a slide that grows', ({ slider }) => (slider.slides[0].style.height = '300px'), 344],
    [
      'slides that shrink',
      ({ slider }) => slider.slides.forEach(({ style }) => (style.height = '90px')),
      134,
    ],
    ['a height', ({ slider }) => (slider.style.height = '100px'), 100],
    ['another width', ({ iframe }) => (iframe.style.width = '500px'), 224],
    ['another parent', ({ slider }) => slider.previousElementSibling.append(slider), 224],
    ['a web font', ({ page }) => page.fonts.dispatchEvent(new Event('loadingdone')), 224],
    ['printing', ({ window }) => window.dispatchEvent(new Event('beforeprint')), 224],
  ]) {
    it(`is drawn in full after ${change}`, async () => {
      const opened = await farSlider();
      make(opened);
      await until(() => framed(opened.slider) === opened.slider.slides.length);
      expect(rect(opened.slider).height).to.equal(height);
    });
  }

  it('takes the height of the other slides when the tallest is removed', async () => {
    const { slider } = await farSlider('', cards([180, 160, 140]));
    expect(framed(slider)).to.equal(1);
    slider.firstElementChild.remove();
    await until(() => framed(slider) === 2);
    expect(rect(slider).height).to.equal(204);
  });

  for (const [size, othersHeight, standsBy] of [
    ['', 100, false],
    ['width="960" height="540"', 400, true],
  ]) {
    it(`has the height of an image that arrives late [${size}]`, async () => {
      const folder = imageFolder();
      const { slider, loadScript } = await farPage(
        '',
        `${cards([othersHeight, othersHeight])}<img alt="" ${size}>`,
      );
      const image = slider.lastElementChild;
      image.src = `${folder.path}/slow`;
      await loadScript();
      expect(framed(slider)).to.equal(1);
      await Promise.all([once(image, 'load'), folder.release()]);
      await frames();
      expect(framed(slider) < 3).to.equal(standsBy);
      const height = rect(slider).height;
      await approach(slider);
      expect(rect(slider).height).to.be.closeTo(height, 0.5).and.above(300);
    });
  }

  it('is drawn in full if a property was set before the upgrade', async () => {
    const { slider, loadScript } = await farPage();
    slider.pagination = 'none';
    await loadScript();
    expect([framed(slider), rect(slider).height]).to.eql([5, 180]);
  });

  for (const [attributes, options] of [
    ['columns="1 600:2"'],
    ['columns="auto"'],
    ['auto-height'],
    ['', { head: '' }],
  ]) {
    it(`is drawn in full where the stylesheet does not give its height [${attributes || 'no stylesheet'}]`, async () => {
      const { slider } = await farSlider(attributes, EVEN, options);
      expect(framed(slider)).to.equal(5);
    });
  }

  it('keeps the height of a taller slide that is out of view, in every frame', async () => {
    const { slider, window, loadScript } = await farPage('', cards([100, 180, 100]));
    const heights = new Set();
    new window.ResizeObserver(() => heights.add(rect(slider).height)).observe(slider);
    await loadScript();
    await approach(slider);
    expect([...heights]).to.eql([224]);
  });

  for (const [rule, height] of [
    ['#far { display: block }', 224],
    ['#far { border: 1px solid }', 226],
    ['#far { border: 1px solid transparent }', 226],
    ['#far { box-sizing: content-box; padding: 10px }', 244],
    ['#far::part(viewport) { height: 100px }', 144],
  ]) {
    it(`has its final height before it is near, with ${rule}`, async () => {
      const head = `${STYLESHEET}<style>${rule}</style>`;
      const { slider, window, page, loadScript } = await farPage('id="far"', EVEN, { head });
      // The browser reports an error if the page's height changes twice in a frame under this.
      new window.ResizeObserver(() => {}).observe(page.body);
      await loadScript();
      await until(() => rect(slider).height === height);
      await approach(slider);
      expect(rect(slider).height).to.equal(height);
    });
  }

  it('lets a script scroll to a slide that has an id', async () => {
    const { slider, page, window } = await farSlider('', `${EVEN}<div id="last">Last</div>`);
    page.querySelector('#last').scrollIntoView();
    expect(rect(slider).top).to.be.within(-1, window.innerHeight);
  });

  it('shows a dialog that is opened in a slide out of view', async () => {
    const { page } = await farSlider('', `${EVEN}<div><dialog>Sizes</dialog></div>`);
    const dialog = page.querySelector('dialog');
    dialog.showModal();
    expect(rect(dialog).height).to.be.above(10);
  });

  it('shows a popover that is opened in a slide out of view', async () => {
    const { page } = await farSlider('', `${EVEN}<div><p popover>Sizes</p></div>`);
    const popover = page.querySelector('[popover]');
    popover.showPopover();
    expect(rect(popover).height).to.be.above(10);
  });

  it('holds autoplay when a jump puts it under the mouse', async () => {
    const { slider, iframe } = await farSlider('autoplay', EVEN);
    let state;
    slider.addEventListener('slider-autoplay', ({ detail }) => (state = detail.state));
    await hover(iframe);
    await approach(slider);
    const [x, y] = middleOf(iframe);
    await input(['move', x + 1, y]);
    await frames(3);
    expect([slider.matches(':hover'), state ?? 'held']).to.eql([true, 'held']);
  });

  it('wakes a slider that is nested in it', async () => {
    const inner = `<image-slider>${boxes(3)}</image-slider>`;
    const { slider } = await farSlider(
      '',
      `<div data-name="a">${inner}</div><div data-name="b">${inner}</div>`,
    );
    await approach(slider);
    slider.next();
    await expectShowing(slider, 'b');
    const nested = slider.slides[1].firstElementChild;
    await until(() => dots(nested).length === 3);
    await expectShowing(nested, '0');
  });
});
