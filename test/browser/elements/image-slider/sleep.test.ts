import { expect } from '@open-wc/testing';
import { accessibilityTree } from '../../support/axe.js';
import { openPage, STYLESHEET, watchShift } from '../../support/document.js';
import { imageFolder } from '../../support/images.js';
import { drag, hover, input, middleOf, press } from '../../support/input.js';
import { boxes, frames, itWithDevTools, once, record, times, until } from '../../support/page.js';
import { dots, expectShowing, focused, rect } from '../../support/screen.js';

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
  const layouts = record(opened.slider, 'slider-layout');
  await opened.loadScript();
  await until(() => layouts.length, 'the first slider-layout');
  return { ...opened, layouts };
}

const sleeps = (slider) => slider.matches(':defined') && !slider.shadowRoot;
const sizeOf = (element) => [rect(element).width, rect(element).height].map(Math.round);

async function approach(slider) {
  slider.scrollIntoView({ block: 'center' });
  await until(() => !sleeps(slider));
  await frames(3);
}

describe('a slider that is far off screen', () => {
  it('stays a scroller, and still reports its layout, once', async () => {
    const { slider, layouts } = await farSlider('columns="2" index="2"');
    expect(sleeps(slider)).to.be.true;
    await approach(slider);
    expect(layouts).to.eql([{ columns: 2, pageCount: 3, slideCount: 5 }]);
    await expectShowing(slider, '2 3');
  });

  it('reports a change of its slides or its columns in its sleep', async () => {
    const { slider, iframe, layouts } = await farSlider('columns="1 md:2"');
    slider.lastElementChild.remove();
    await until(() => layouts.length === 2);
    iframe.style.width = '790px';
    await until(() => layouts.length === 3);
    expect([layouts.at(-1), sleeps(slider)]).to.eql([{ columns: 2, pageCount: 2, slideCount: 4 }, true]);
  });

  it('keeps its current slide when one before it goes, and says so', async () => {
    const { slider } = await farSlider('index="2"');
    slider.firstElementChild.remove();
    expect((await once(slider, 'slider-change')).detail).to.include({ index: 1, cause: 'slides' });
  });

  for (const [attributes, slides, detail] of [
    ['columns="2" step="1"', EVEN, [2, 4, 5]],
    ['columns="2" step="1" wrap', EVEN, [2, 5, 5]],
    ['columns="1.5" centered', EVEN, [1.5, 5, 5]],
    ['columns="1 sm:3 lg:4"', EVEN, [3, 2, 5]],
    ['columns="3" effect="fade"', EVEN, [1, 5, 5]],
    ['effect="cards"', EVEN, [1, 5, 5]],
    ['style="--slider-columns:2"', EVEN, [2, 3, 5]],
    ['', `<p></p>${EVEN}<div hidden></div><slider-progress></slider-progress>`, [1, 5, 5]],
    ['', '', [1, 0, 0]],
  ]) {
    it(`reports in its sleep what it has when it is drawn [${attributes || `${slides.length} characters`}]`, async () => {
      const { slider, layouts } = await farSlider(attributes, slides);
      expect(sleeps(slider)).to.be.true;
      await slider.updateComplete;
      expect(layouts.map(Object.values)).to.eql([detail]);
    });
  }

  for (const [when, finish] of [
    ['in its sleep', (slider) => once(slider, 'slider-change')],
    ['to a script that asks at once', (slider) => slider.updateComplete],
  ]) {
    it(`keeps its first slide current when one comes before it, and says so ${when}`, async () => {
      const { slider } = await farSlider();
      const changes = record(slider, 'slider-change');
      slider.insertAdjacentHTML('afterbegin', '<div data-name="new">New</div>');
      await finish(slider);
      expect(changes).to.eql([{ index: 1, previousIndex: 0, page: 1, cause: 'slides' }]);
      await approach(slider);
      await expectShowing(slider, '0');
    });
  }

  it('reports its layout again when it is moved', async () => {
    const { slider, layouts } = await farSlider();
    slider.nextElementSibling.append(slider);
    await until(() => layouts.length === 2);
    expect(sleeps(slider)).to.be.true;
  });

  itWithDevTools("does not get the stylesheet's arrows", async () => {
    const { slider, loadScript } = await farPage();
    const [wait] = slider.getAnimations();
    wait.effect.updateTiming({ delay: 60_000 });
    await loadScript();
    expect([sleeps(slider), wait.playState]).to.eql([true, 'paused']);
  });

  itWithDevTools(
    "keeps the stylesheet's arrows until it is near, if they came before the script",
    async () => {
      const { slider, window, loadScript } = await farPage();
      const hasArrows = () =>
        window.getComputedStyle(slider, '::scroll-button(inline-end)').content.includes('Next');
      await until(hasArrows);
      await loadScript();
      expect([sleeps(slider), hasArrows()]).to.eql([true, true]);
      await approach(slider);
      expect(hasArrows()).to.be.false;
    },
  );

  it('is followed by a slider that names it in sync', async () => {
    const { page, slider, loadScript } = await farPage('id="far" index="3"');
    page.body.insertAdjacentHTML('afterbegin', `<image-slider sync="far">${EVEN}</image-slider>`);
    const follower = page.body.firstElementChild;
    await loadScript('sync');
    await expectShowing(follower, '3');
    follower.next();
    await until(() => slider.getAttribute('index') === '4');
  });

  it('reports the images that load in its sleep', async () => {
    const folder = imageFolder();
    const { slider } = await farSlider('', `${EVEN}<img alt="" width="96" height="54">`);
    slider.lastElementChild.src = `${folder.path}/late`;
    expect((await once(slider, 'slider-image-load')).detail.src).to.contain('late');
    expect(sleeps(slider)).to.be.true;
  });

  it('sleeps with the controls that are in it, which show when it wakes', async () => {
    const { slider } = await farSlider('', `${EVEN}<slider-pagination></slider-pagination>`);
    expect(sleeps(slider)).to.be.true;
    await approach(slider);
    expect(dots(slider.lastElementChild)).to.have.length(5);
  });

  it('sleeps too when a script makes it later, and sets its properties', async () => {
    const { page, slider: first } = await farSlider();
    const slider = page.createElement('image-slider');
    slider.innerHTML = EVEN;
    first.after(slider);
    Object.assign(slider, { columns: 2, index: 2, loader: undefined });
    expect((await once(slider, 'slider-layout')).detail.pageCount).to.equal(3);
    expect(sleeps(slider)).to.be.true;
    await approach(slider);
    await expectShowing(slider, '2 3');
  });

  it('keeps the place to which its scroller was scrolled', async () => {
    const { slider } = await farSlider();
    slider.children[3].scrollIntoView({ behavior: 'instant', block: 'center' });
    await until(() => !sleeps(slider));
    await expectShowing(slider, '3');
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
    ['', `${photos(5)}<slider-progress></slider-progress>`],
  ]) {
    it(`keeps its size, and shifts nothing when the visitor jumps to it [${attributes}]`, async () => {
      const { slider, window, loadScript } = await farPage(attributes, slides);
      const size = sizeOf(slider);
      const shift = watchShift(window);
      await loadScript();
      expect(sleeps(slider)).to.be.true;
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
    await until(() => states.length);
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
      const index = Number(slider.getAttribute('index'));
      page.querySelector(from).focus();
      await press('Tab', modifier);
      await frames();
      expect(focused(page).ariaLabel).to.equal(stop);
      await press('ArrowRight');
      await expectShowing(slider, `${index + 1}`);
    });
  }

  it('keeps focus that a script puts on a slide out of view, and shows that slide', async () => {
    const { slider, page } = await farSlider();
    const link = slider.children[3].firstElementChild;
    link.focus();
    await expectShowing(slider, '3');
    expect(focused(page) === link).to.be.true;
  });

  itWithDevTools('is a named region to a screen reader, with its slides', async () => {
    const { slider } = await farSlider();
    expect(await accessibilityTree({ inIframe: true })).to.include.members(['region Far', 'link Link 0']);
    expect(sleeps(slider)).to.be.true;
  });

  it('answers a property at once, and a method with its events', async () => {
    const { slider } = await farSlider('columns="2"');
    const changes = record(slider, 'slider-change');
    slider.next();
    expect([sleeps(slider), changes.length, slider.page, slider.visibleSlides.length]).to.eql([
      false,
      1,
      1,
      2,
    ]);
    await expectShowing(slider, '2 3');
  });

  const follow = (page, markup) => {
    page.body.insertAdjacentHTML('afterbegin', markup);
    page.body.firstElementChild.click();
  };
  for (const [alarm, sound, names = '0'] of [
    ['a property', ({ slider }) => slider.pageCount],
    ['updateComplete', ({ slider }) => slider.updateComplete],
    ['an attribute', ({ slider }) => slider.setAttribute('index', 2), '2'],
    [
      'a link',
      ({ page }) => follow(page, '<a href="about:srcdoc#last" onclick="return false">Last</a>'),
      'last',
    ],
    ['a command', ({ page }) => follow(page, '<button commandfor="far" command="--next">On</button>'), '1'],
    ['a control outside it', ({ page }) => follow(page, '<slider-progress for="far"></slider-progress>')],
    [
      'printing',
      ({ window }) => ['beforeprint', 'afterprint'].map((type) => window.dispatchEvent(new Event(type))),
    ],
  ]) {
    it(`is woken by ${alarm}`, async () => {
      const opened = await farSlider('id="far"', `${EVEN}<div id="last" data-name="last">Last</div>`);
      await sound(opened);
      await frames(1);
      expect(sleeps(opened.slider)).to.be.false;
      await expectShowing(opened.slider, names);
    });
  }

  for (const [change, make, height] of [
    ['--slider-columns', ({ slider }) => slider.style.setProperty('--slider-columns', 5), 180],
    ['a slide that grows', ({ slider }) => (slider.children[0].style.height = '300px'), 344],
    ['a height', ({ slider }) => (slider.style.height = '100px'), 100],
    ['another parent', ({ slider }) => slider.nextElementSibling.append(slider), 224],
  ]) {
    it(`has the right height, asleep and awake, after ${change}`, async () => {
      const opened = await farSlider();
      make(opened);
      await frames();
      expect(rect(opened.slider).height).to.equal(height);
      await approach(opened.slider);
      expect(rect(opened.slider).height).to.equal(height);
    });
  }

  it('takes up a property that was set before the upgrade', async () => {
    const { slider, loadScript } = await farPage();
    slider.pagination = 'none';
    await loadScript();
    expect(rect(slider).height).to.equal(180);
  });

  for (const [attributes, options] of [
    ['columns="1 600:2"'],
    ['columns="2.7"'],
    ['columns="auto"'],
    ['auto-height'],
    ['', { head: '' }],
    ['', { head: `${STYLESHEET}<style>[data-name="1"] { display: none }</style>` }],
  ]) {
    it(`is drawn where the scroller cannot stand in for it [${attributes || options.head.slice(-30)}]`, async () => {
      const { slider } = await farSlider(attributes, EVEN, options);
      expect(sleeps(slider)).to.be.false;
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
    it(`has its final height once it is near, with ${rule}`, async () => {
      const head = `${STYLESHEET}<style>${rule}</style>`;
      const { slider, window, page, loadScript } = await farPage('id="far"', EVEN, { head });
      // The browser reports an error if the page's height changes twice in a frame under this.
      new window.ResizeObserver(() => {}).observe(page.body);
      await loadScript();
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
