import { expect } from '@open-wc/testing';
import { click, drag, hover, input, middleOf, swipe } from '../../support/input.js';
import {
  boxes,
  devTools,
  frames,
  itWithNativeTouch,
  itWithVideoEvents,
  mount,
  slider,
  until,
} from '../../support/page.js';
import { expectShowing, rect, settle } from '../../support/screen.js';
import { clip } from '../../support/video.js';

describe('gestures that belong to someone else', () => {
  for (const [index, outwards, inner, more = ''] of [
    [2, -1, 1, 'rewind'],
    [2, -1, 1],
    [0, 1, 1],
  ]) {
    itWithNativeTouch(
      `an upright ${more} slider on slide ${index} lets the page scroll on, and still swipes back`,
      async () => {
        const space = '<div style="height:1000px"></div>';
        const element = await mount(
          `${space}<image-slider orientation="vertical" index="${index}" ${more} style="height:100vh">${boxes(3)}</image-slider>${space}`,
        );
        element.scrollIntoView();
        await frames();
        const before = scrollY;
        await swipe([200, 300], 0, outwards * 150);
        await until(() => (before - scrollY) * outwards > 50);
        element.scrollIntoView();
        await swipe([200, 300], 0, -outwards * 150);
        await expectShowing(element, `${inner}`);
        expect(scrollY).to.equal(before);
      },
    );
  }

  itWithNativeTouch('a zoomed page pans, and swiping returns at normal zoom', async () => {
    const element = await slider();
    try {
      await devTools('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
      await until(() => visualViewport.scale === 2);
      await frames();
      await swipe([300, 60], -150);
      await until(() => visualViewport.offsetLeft > 20);
      expect(element.index).to.equal(0);
    } finally {
      await devTools('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
    }
    await frames();
    await swipe([300, 60], -150);
    await expectShowing(element, '1');
  });

  for (const own of ['style="touch-action:none"', 'style="touch-action:pinch-zoom"', 'data-no-swipe']) {
    it(`an element with ${own} keeps drags and the trackpad`, async () => {
      const element = await slider(
        '',
        boxes(3, () => `<div ${own}><p style="height:50px;margin:0">Map</p></div>`),
      );
      await drag([300, 40], -150);
      await hover(element.querySelector('p'));
      await input(['wheel', 60, 0]);
      await expectShowing(element, '0');
      await drag([300, 100], -150);
      await expectShowing(element, '1');
    });
  }

  async function withVideo() {
    const element = await slider('arrows="none"', 2);
    const video = Object.assign(clip(), { controls: true, width: 640, height: 360 });
    element.prepend(video);
    element.index = 0;
    await until(() => video.readyState > 1);
    await settle(element);
    return [element, video];
  }

  itWithVideoEvents("a video's picture drags, and its control bar does not", async () => {
    const [element, video] = await withVideo();
    await drag([400, rect(video).bottom - 20], -150);
    expect(element.index).to.equal(0);
    video.pause();
    await drag([450, 100], -150);
    expect([element.index, video.paused]).to.eql([1, true]);
  });

  itWithNativeTouch('it swipes too', async () => {
    const [element] = await withVideo();
    await swipe([450, 100], -150);
    expect(element.index).to.equal(1);
  });

  it('a click still plays it', async () => {
    const [, video] = await withVideo();
    await input(['move', ...middleOf(video)]);
    await click(video);
    await until(() => !video.paused);
  });
});
