import { expect } from '@open-wc/testing';
import { accessibilityTree } from './support/axe.js';
import { openPage, watchShift } from './support/document.js';
import { imageFolder } from './support/images.js';
import { drag, middleOf, press } from './support/input.js';
import { boxes, frames, itWithDevTools, once, times, until } from './support/page.js';
import { dots, expectShowing, focused, groupOf, rect } from './support/screen.js';

const GAP = '<div style="height:4000px"></div>';
/** Each is taller than the one before, so the first alone does not give the slider's height. */
const rising = (count) =>
  times(
    count,
    (n) => `<div data-name="${n}" style="height:${100 + n * 20}px"><a href="#a">Link ${n}</a></div>`,
  );
const photos = (count) =>
  times(
    count,
    (n) => `<slider-slide data-name="${n}" src="/photos/espresso.jpg" alt="Cup ${n}"></slider-slide>`,
  );

const farPage = (attributes = '', slides = rising(5), options = {}) =>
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
    ['a slide less', ({ slider }) => slider.lastElementChild.remove(), 204],
    ['--slider-columns', ({ slider }) => slider.style.setProperty('--slider-columns', 5), 180],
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

  for (const [size, standsBy] of [
    ['', false],
    ['width="960" height="540"', true],
  ]) {
    it(`has the height of an image that arrives late [${size}]`, async () => {
      const folder = imageFolder();
      const { slider, loadScript } = await farPage('', `${boxes(2)}<img alt="" ${size}>`);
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
    ['style="border:1px solid"'],
    ['style="box-sizing:content-box"'],
    ['', { head: '' }],
  ]) {
    it(`is drawn in full where the stylesheet does not give its height [${attributes || 'no stylesheet'}]`, async () => {
      const { slider } = await farSlider(attributes, rising(5), options);
      expect(framed(slider)).to.equal(5);
    });
  }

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
