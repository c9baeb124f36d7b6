import { expect } from '@open-wc/testing';
import { hover, unhover } from '../../support/input.js';
import { boxes, fakeTime, frames, mount, slider, stage, takeWarnings, until } from '../../support/page.js';
import { animationsOf, part, parts, rect, settle } from '../../support/screen.js';

const shares = (progress) =>
  parts(progress, 'bar').map(
    (bar) => Math.round((rect(bar).width / rect(bar.parentElement).width) * 20) / 20,
  );
const isShown = (progress) => part(progress, 'bar').checkVisibility({ opacityProperty: true });

async function withProgress(sliderAttributes, attributes = '') {
  const element = await slider(
    sliderAttributes,
    `${boxes(4)}<slider-progress ${attributes}></slider-progress>`,
  );
  return [element, element.querySelector('slider-progress')];
}

describe('<slider-progress> showing time', () => {
  let time;
  beforeEach(() => (time = fakeTime()));

  it('fills in the time that the clock has left, freezes with it and restarts with a move', async () => {
    const [element, progress] = await withProgress('autoplay interval="400s"');
    time.tick(300_000);
    await hover(element);
    expect(shares(progress)).to.eql([0.75]);
    expect(animationsOf(progress).map(({ playState }) => playState)).to.eql(['paused']);
    await unhover();
    const [animation] = animationsOf(progress);
    expect([animation.playState, animation.effect.getTiming().duration]).to.eql(['running', 400_000]);
    expect(shares(progress)).to.eql([0.75]);
    time.tick(100_000);
    await frames();
    expect([element.index, ...shares(progress)]).to.eql([1, 0]);
  });

  it('fades out on stop, and comes back', async () => {
    const [element, progress] = await withProgress('autoplay');
    element.pause();
    await until(() => !isShown(progress));
    element.play();
    await until(() => isShown(progress));
  });

  it('is right when it arrives mid-interval', async () => {
    await slider('autoplay interval="400s"');
    time.tick(200_000);
    stage.insertAdjacentHTML('afterbegin', '<slider-progress for="slider"></slider-progress>');
    await frames();
    expect(shares(stage.firstElementChild)).to.eql([0.5]);
  });

  it('fills one segment per page', async () => {
    const [element, progress] = await withProgress('autoplay interval="400s"', 'shape="segments"');
    time.tick(900_000);
    await hover(element);
    expect(shares(progress)).to.eql([1, 1, 0.25, 0]);
  });

  it('draws a ring', async () => {
    const [element, progress] = await withProgress('autoplay interval="400s"', 'shape="ring"');
    time.tick(100_000);
    await hover(element);
    expect(parseFloat(getComputedStyle(part(progress, 'bar')).strokeDashoffset)).to.be.closeTo(0.75, 0.01);
    expect([rect(progress).width, rect(progress).height]).to.eql([32, 32]);
  });

  it('warns when there is no autoplay to show', async () => {
    await withProgress('', 'mode="time"');
    expect(takeWarnings().join()).to.match(/<slider-progress>.*no autoplay/);
  });
});

describe('<slider-progress> showing position', () => {
  it('follows the pages, from the side on which reading starts', async () => {
    const [element, progress] = await withProgress('dir="rtl"');
    expect(shares(progress)).to.eql([0.25]);
    element.goTo(2);
    await settle(progress);
    expect(shares(progress)).to.eql([0.75]);
    expect(rect(part(progress, 'bar')).right).to.be.closeTo(rect(progress).right, 1);
  });

  it('can be asked for during autoplay', async () => {
    const [, progress] = await withProgress('autoplay index="1"', 'mode="position" shape="segments"');
    expect(shares(progress)).to.eql([1, 1, 0, 0]);
  });

  it('finds a slider that arrives later, and another when `for` changes', async () => {
    await mount('<slider-progress for="a"></slider-progress>');
    const progress = stage.firstElementChild;
    stage.insertAdjacentHTML(
      'beforeend',
      `<image-slider id="a">${boxes(2)}</image-slider><image-slider id="b">${boxes(5)}</image-slider>`,
    );
    await frames();
    expect(shares(progress)).to.eql([0.5]);
    progress.for = 'b';
    await settle(progress);
    expect(shares(progress)).to.eql([0.2]);
  });

  it('warns when it has no slider', async () => {
    await mount('<slider-progress></slider-progress>');
    expect(takeWarnings().join()).to.match(/has no slider/);
  });
});
