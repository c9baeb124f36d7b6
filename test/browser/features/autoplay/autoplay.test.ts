import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { click, hover, input, middleOf, tap, unhover } from '../../support/input.js';
import {
  boxes,
  fakeTime,
  frames,
  itWithDevTools,
  itWithTouch,
  mount,
  once,
  record,
  slider,
  stage,
} from '../../support/page.js';
import { dots, expectShowing, part } from '../../support/screen.js';
import { clip } from '../../support/video.js';

describe('autoplay in real time', () => {
  it('advances by itself', async () => {
    const element = await slider('autoplay interval="500"');
    expect((await once(element, 'slider-change')).detail).to.include({ cause: 'autoplay' });
  });
});

describe('autoplay', () => {
  let time;
  beforeEach(() => (time = fakeTime()));

  /** Checks that the next move comes after exactly this long. */
  function expectMoveIn(element, milliseconds) {
    const { index } = element;
    time.tick(milliseconds - 1);
    expect(element.index, 'too early').to.equal(index);
    time.tick(1);
    expect(element.index, 'too late').not.to.equal(index);
  }

  function expectStill(element) {
    const changes = record(element, 'slider-change');
    time.tick(600_000);
    expect(changes).to.eql([]);
  }

  it('keeps to the interval, and to that of a slide', async () => {
    const element = await slider('autoplay wrap', '<p>a</p><slider-slide interval="2s">b</slider-slide>');
    for (const interval of [5000, 2000, 5000]) expectMoveIn(element, interval);
  });

  it('stops on the last page, and plays again from the first', async () => {
    const element = await slider('autoplay', 2);
    expectMoveIn(element, 5000);
    await frames();
    expect([element.playing, part(element, 'play').ariaLabel]).to.eql([false, 'Play slideshow']);
    await click(part(element, 'play'));
    expect([element.playing, element.index]).to.eql([true, 0]);
  });

  it('has a button that pauses and plays, even with the mouse still on it', async () => {
    const element = await slider('autoplay');
    const clock = record(element, 'slider-autoplay');
    await click(part(element, 'play'));
    expectStill(element);
    await click(part(element, 'play'));
    expect(clock.map(({ state }) => state)).to.eql(['stopped', 'running']);
    expectMoveIn(element, 5000);
  });

  it('follows its attribute and its methods', async () => {
    const element = await slider('wrap');
    expect(part(element, 'play')).to.be.undefined;
    element.autoplay = true;
    await frames(3);
    time.tick(1000);
    element.interval = 3000;
    await frames();
    expectMoveIn(element, 2000);
    element.autoplay = false;
    expectStill(element);
    element.play();
    expectMoveIn(element, 3000);
  });

  it('restarts with a manual move, and gives up after three quick ones', async () => {
    const element = await slider('autoplay wrap');
    const move = async (target) => {
      await click(target);
      await unhover();
    };
    for (const _ of [1, 2, 3]) {
      time.tick(4000);
      await move(part(element, 'next'));
    }
    expectMoveIn(element, 5000);
    for (const target of [dots(element)[0], part(element, 'next')]) await move(target);
    expect(element.playing).to.be.true;
    await move(part(element, 'previous'));
    expect(element.playing).to.be.false;
  });

  it('holds under the mouse, keeping the time left, even if it came during a move', async () => {
    const element = await slider('autoplay');
    const clock = record(element, 'slider-autoplay');
    time.tick(5200);
    await hover(element);
    expect(clock.at(-1)).to.eql({ state: 'held', duration: 5000, elapsed: 200 });
    expectStill(element);
    expect(element.playing).to.be.true;
    await unhover();
    expectMoveIn(element, 4800);
  });

  it('stays paused through any hold', async () => {
    const element = await slider('autoplay');
    element.pause();
    await hover(element);
    await unhover();
    expectStill(element);
  });

  itWithTouch('holds under a finger, and not after a tap', async () => {
    const element = await slider('autoplay');
    await input(['touch', ...middleOf(element)]);
    expectStill(element);
    await input(['lift']);
    expectMoveIn(element, 5000);
    await tap(part(element, 'next'));
    expectMoveIn(element, 5000);
  });

  it('starts on first sight, and rests off screen', async () => {
    const element = await mount(
      `<div style="height:3000px"></div><image-slider autoplay>${boxes(3)}</image-slider>`,
    );
    expectStill(element);
    element.scrollIntoView();
    await frames(3);
    time.tick(1000);
    scrollTo(0, 0);
    await frames(3);
    expectStill(element);
    element.scrollIntoView();
    await frames(3);
    expectMoveIn(element, 4000);
  });

  itWithDevTools('rests in a hidden tab, and then keeps its normal pace', async function () {
    // The packaged Chromium is a headless shell, whose driver cannot hide a tab.
    if (!window.chrome) this.skip();
    const element = await slider('autoplay');
    time.tick(1000);
    for (const covered of [true, false]) {
      const changed = once(document, 'visibilitychange');
      await Promise.all([executeServerCommand('cover', covered), changed]);
      if (covered) expectStill(element);
    }
    expectMoveIn(element, 4000);
    expectMoveIn(element, 5000);
  });

  it('tries again after the page has refused a move', async () => {
    const element = await slider('autoplay');
    element.addEventListener('slider-before-change', (event) => event.preventDefault(), { once: true });
    expectMoveIn(element, 10_000);
  });

  it('goes on after a move to another parent, and not while out of the page', async () => {
    const element = await slider('autoplay');
    element.remove();
    expect(time.countTimers()).to.equal(0);
    stage.append(element);
    await frames(3);
    expectMoveIn(element, 5000);
    await click(part(element, 'next'));
    await expectShowing(element, '2');
  });

  it('waits for a clip in view, unless it loops', async () => {
    const element = await slider('autoplay', 3);
    const video = clip();
    element.slides[0].append(video);
    await video.play();
    await frames();
    expectStill(element);
    video.pause();
    await frames();
    time.tick(1000);
    video.loop = true;
    await video.play();
    await frames();
    expectMoveIn(element, 4000);
  });

  it('waits while a dialog from a slide is open', async () => {
    const element = await slider(
      'autoplay',
      boxes(3, () => '<div popover>Details</div>'),
    );
    const popover = element.querySelector('[popover]');
    for (const open of [true, false]) {
      const toggled = once(popover, 'toggle');
      popover.togglePopover(open);
      await toggled;
      if (open) expectStill(element);
    }
    expectMoveIn(element, 5000);
  });
});
