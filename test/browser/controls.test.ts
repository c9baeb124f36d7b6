import { expect } from '@open-wc/testing';
import { openPage } from './support/document.js';
import { imageFolder } from './support/images.js';
import { click, hover, press, unhover } from './support/input.js';
import { boxes, frames, mount, record, slider, stage, takeWarnings, times, until } from './support/page.js';
import { dots, expectShowing, focused, part, rect, settle, showing } from './support/screen.js';

describe('arrows and icons', () => {
  it('shows arrows="hover" under the mouse and on focus', async () => {
    const element = await slider('arrows="hover"');
    const isShown = () => part(element, 'next').checkVisibility({ opacityProperty: true });
    expect(isShown()).to.be.false;
    await hover(element);
    await until(isShown);
    await unhover();
    await until(() => !isShown());
    dots(element)[0].focus();
    await until(isShown);
  });

  it('leaves out what is switched off', async () => {
    const element = await slider('arrows="none" pagination="none"');
    expect([part(element, 'next'), dots(element), rect(element).height]).to.eql([undefined, [], 100]);
  });

  it('lays pagination and the play button on the slides with overlay', async () => {
    const element = await slider('autoplay');
    const tops = () =>
      ['play', 'pagination'].map((name) => rect(part(element, name)).top >= rect(element.slides[0]).bottom);
    expect(tops()).to.eql([true, true]);
    element.overlay = true;
    await frames();
    expect([...tops(), rect(element).height]).to.eql([false, false, 100]);
  });

  it('takes icons from slots', async () => {
    const names = ['previous', 'next', 'play', 'pause'];
    const element = await slider(
      'autoplay',
      boxes(3) + times(4, (n) => `<b slot="${names[n]}-icon">${names[n]}</b>`),
    );
    const shown = () =>
      [...element.querySelectorAll('b')]
        .filter((icon) => icon.checkVisibility())
        .map((icon) => icon.textContent);
    expect(shown()).to.eql(['previous', 'next', 'pause']);
    await click(element.querySelector('[slot=pause-icon]'));
    expect(shown()).to.eql(['previous', 'next', 'play']);
  });

  it('can be themed by properties and parts', async () => {
    const element =
      await mount(`<style>image-slider { --slider-accent: #f00; --slider-control-color: #0f0; --slider-control-background: #00f; --slider-radius: 9px }
      image-slider::part(dot-current) { margin: 7px }</style><image-slider>${boxes(3)}</image-slider>`);
    const [arrow, dot] = [part(element, 'next'), part(element, 'dot-current')];
    expect([
      getComputedStyle(dot, '::before').backgroundColor,
      getComputedStyle(arrow).color,
      getComputedStyle(arrow).backgroundColor,
      getComputedStyle(dot).margin,
      getComputedStyle(element.slides[0]).borderRadius,
    ]).to.eql(['rgb(255, 0, 0)', 'rgb(0, 255, 0)', 'rgb(0, 0, 255)', '7px', '9px']);
  });
});

describe('<slider-pagination>', () => {
  it('shows numbers and a fraction', async () => {
    const element = await slider('pagination="numbers" columns="2"');
    expect(dots(element).map(({ innerText }) => innerText)).to.eql(['1', '2', '3']);
    await click(dots(element)[1]);
    element.pagination = 'fraction';
    await frames();
    expect(part(element, 'pagination').innerText).to.equal('2 / 3');
  });

  it('shows a window of seven numbers in a long list, which fits a phone', async () => {
    const element = await slider('pagination="numbers" index="199"', 400);
    stage.style.width = '320px';
    await click(dots(element).at(-1));
    await expectShowing(element, '202');
    expect(dots(element).map(({ innerText }) => +innerText)).to.eql([200, 201, 202, 203, 204, 205, 206]);
    expect(focused().innerText).to.equal('203');
    for (const dot of dots(element))
      expect(rect(dot).left).to.be.within(rect(element).left, rect(element).right - rect(dot).width);
  });

  it('replaces the built-in one, and hides its own children', async () => {
    const element = await slider(
      '',
      `${boxes(3)}<slider-pagination type="numbers"><a href="#a">1</a></slider-pagination>`,
    );
    const pagination = element.querySelector('slider-pagination');
    expect([dots(element).length, pagination.firstChild.checkVisibility()]).to.eql([0, false]);
    await click(dots(pagination)[2]);
    await expectShowing(element, '2');
  });

  it('steers a slider elsewhere that arrives later', async () => {
    await mount('<slider-pagination for="late"></slider-pagination>');
    const pagination = stage.firstElementChild;
    stage.insertAdjacentHTML('beforeend', `<image-slider id="late" wrap>${boxes(4)}</image-slider>`);
    const element = stage.lastElementChild;
    const changes = record(element, 'slider-change');
    await frames();
    dots(pagination)[0].focus();
    await press('ArrowLeft');
    await expectShowing(element, '3');
    expect([focused(), changes[0].cause]).to.eql([dots(pagination)[3], 'pagination']);
  });

  it("takes thumbnails from `thumbnail`, else the slide's image, and follows a new order", async () => {
    const { path } = imageFolder();
    const element = await slider(
      'pagination="thumbnails"',
      `<slider-slide src="${path}/a" thumbnail="${path}/a-small" alt=""></slider-slide>
      <slider-slide src="${path}/b" alt=""></slider-slide><a href="#c"><img src="${path}/c" alt="c"></a><p>Text</p>`,
    );
    const thumbnails = () =>
      dots(element).map((dot) => dot.querySelector('img')?.src.split('/').pop() ?? dot.innerText);
    expect(thumbnails()).to.eql(['a-small', 'b', 'c', '4']);
    element.append(element.slides[1]);
    await frames();
    expect(thumbnails()).to.eql(['a-small', 'c', '3', 'b']);
  });

  it('keeps the current thumbnail in view without scrolling the page, and loads few', async () => {
    const folder = imageFolder();
    const element = await mount(
      `<div style="height:500px"></div><image-slider pagination="thumbnails">${times(300, (n) => `<p thumbnail="${folder.path}/${n}">${n}</p>`)}</image-slider><div style="height:900px"></div>`,
    );
    expect((await folder.settled(5)).length).to.be.at.most(51);
    element.goTo(20);
    await until(() => {
      const { left, right } = rect(part(element, 'dot-current'));
      return part(element, 'dot-current').ariaLabel === '21 of 300' && left > 20 && right < 620;
    });
    expect(scrollY).to.equal(0);
  });

  it('has a far thumbnail in view as soon as it is current', async () => {
    const element = await slider('pagination="thumbnails"', 40);
    element.goTo(39);
    await element.updateComplete;
    expect(rect(part(element, 'dot-current')).right).to.be.at.most(rect(element).right);
  });
});

describe('commandfor', () => {
  it('steers the slider from any button, and submits no form', async () => {
    const commands = ['next', 'previous', 'go-to', 'play', 'pause', 'toggle', 'jump'];
    const element =
      await mount(`<form>${times(7, (n) => `<button type="button" commandfor="slider" command="--${commands[n]}" value="3">${commands[n]}</button>`)}</form>
      <image-slider id="slider">${boxes(6)}</image-slider><image-slider id="other">${boxes(2)}</image-slider>`);
    const states = [];
    for (const button of stage.querySelectorAll('button')) {
      await click(button);
      states.push(`${element.index}${element.playing ? ' playing' : ''}`);
    }
    expect(states).to.eql(['1', '0', '3', '3 playing', '3', '3 playing', '3 playing']);
    expect(takeWarnings().join()).to.match(/no command "--jump"/);
    expect(stage.querySelector('#other').index).to.equal(0);
  });
});

describe('links to a slide', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));
  const slides = (count) => times(count, (n) => `<p id="s${n}" data-name="${n}"><b id="é${n}">${n}</b></p>`);

  it('bring it into view, also a second time, with no stray scroll', async () => {
    const element = await mount(`<a href="#s3">Go</a><image-slider>${slides(5)}</image-slider>`);
    for (const _ of [1, 2]) {
      element.index = 0;
      await settle(element);
      await click(stage.querySelector('a'));
      await expectShowing(element, '3');
      expect(rect(element.slides[3]).left).to.be.closeTo(20, 1);
    }
  });

  it('reach what is inside a slide far down a long list and a long page', async () => {
    const element = await mount(
      `<div style="height:2000px"></div><image-slider>${slides(100)}</image-slider>`,
    );
    location.hash = 'é80';
    await until(() => element.index === 80);
    expect(rect(element).top).to.be.below(innerHeight);
  });

  it('count when the page opens at one', async () => {
    const {
      slider: element,
      window,
      loadScript,
    } = await openPage(`<image-slider>${slides(5)}</image-slider>`, { head: '' });
    window.location.hash = 's2';
    await frames();
    await loadScript();
    expect(showing(element)).to.equal('2');
  });
});
