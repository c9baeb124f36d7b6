import { expect } from '@open-wc/testing';
import '../../../../src/features/scroll/index.js';
import { drag, stroke, swipe } from '../../support/input.js';
import {
  boxes,
  frames,
  itWithDevTools,
  itWithNativeTouch,
  itWithTouch,
  mount,
  times,
  until,
} from '../../support/page.js';
import { expectShowing, part, rect, settle, spans } from '../../support/screen.js';

const POINT = [300, 150];
const onLongPage = (attributes, slides) =>
  mount(
    `<image-slider ${attributes} style="height:300px;--slider-gap:0px" pagination="none">${slides}</image-slider><div style="height:3000px"></div>`,
  );
/** Slides that scroll by 100 px along one side. */
const overflowing = (side, style = '') =>
  times(
    3,
    (n) =>
      `<div data-name="${n}" style="overflow:auto;${style}"><div style="min-height:9px;${side}:calc(100% + 100px)"></div></div>`,
  );

describe('a slide that scrolls', () => {
  for (const [attributes, side, axis, sign] of [
    ['orientation="vertical" wheel', 'height', 'deltaY', 1],
    ['wheel', 'height', 'deltaY', 1],
    ['', 'width', 'deltaX', 1],
    ['dir="rtl"', 'width', 'deltaX', -1],
  ]) {
    itWithDevTools(`takes a trackpad to its end, and the next gesture moves on [${attributes}]`, async () => {
      const element = await onLongPage(attributes, overflowing(side));
      const scrolled = (n) => Math.abs(element.slides[n].scrollTop + element.slides[n].scrollLeft);
      const flick = [20, 40, 40, 40, 30, 30, 20, 10].map((delta) => delta * sign);
      await stroke(POINT, axis, flick);
      await until(() => scrolled(0) >= 99);
      expect([element.index, scrollY]).to.eql([0, 0]);
      await stroke(POINT, axis, flick);
      await expectShowing(element, '1');
      expect([scrolled(1), scrollY]).to.eql([0, 0]);
      await stroke(POINT, axis, [-20 * sign, -20 * sign]);
      await expectShowing(element, '0');
    });
  }

  itWithDevTools('keeps the wheel at its end with overscroll-behavior', async () => {
    const element = await onLongPage(
      'orientation="vertical" wheel',
      overflowing('height', 'overscroll-behavior:contain'),
    );
    element.slides[0].scrollTop = 100;
    await stroke(POINT, 'deltaY', [20, 40, 20]);
    await expectShowing(element, '0');
  });

  itWithNativeTouch('takes a finger to its end, and the next swipe moves on', async () => {
    const element = await onLongPage('orientation="vertical"', overflowing('height'));
    await swipe([150, 280], 0, -200);
    await until(() => element.slides[0].scrollTop >= 99);
    expect(element.index).to.equal(0);
    await swipe([150, 280], 0, -200);
    await expectShowing(element, '1');
    expect(scrollY).to.equal(0);
  });

  it('can be dragged on with a mouse from its end', async () => {
    const element = await onLongPage('orientation="vertical"', overflowing('height'));
    element.slides[0].scrollTop = 100;
    await drag([150, 280], 0, -200);
    await expectShowing(element, '1');
  });
});

describe('wheel with free scrolling', () => {
  for (const attributes of ['orientation="vertical"', '', 'dir="rtl" wrap']) {
    itWithDevTools(`follows a trackpad by the pixel [${attributes}]`, async () => {
      const element = await onLongPage(`snap="none" wheel ${attributes}`, boxes(5));
      await stroke(POINT, 'deltaY', [10, 20, 30, 20, 10]);
      await until(() => Math.round(spans(element)[0].start) === -90);
      await settle(element);
      expect([Math.round(spans(element)[0].start), scrollY]).to.eql([-90, 0]);
    });
  }

  itWithDevTools('stops at the end, and leaves the next gesture to the page', async () => {
    const element = await onLongPage('snap="none" wheel orientation="vertical"', boxes(2));
    await stroke(POINT, 'deltaY', [20, 150, 150, 100, 40]);
    await until(() => element.index === 1);
    await expectShowing(element, '1');
    expect(scrollY).to.equal(0);
    await stroke(POINT, 'deltaY', [20, 40]);
    await until(() => scrollY > 0);
  });

  itWithDevTools('makes a move of a notch with snap="slide"', async () => {
    const element = await onLongPage('snap="slide" wheel orientation="vertical"', boxes(3));
    await stroke(POINT, 'deltaY', [100]);
    await expectShowing(element, '1');
  });

  itWithDevTools('follows a sideways trackpad over an arrow too', async () => {
    const element = await onLongPage('snap="none"', boxes(5));
    const { left, top } = rect(part(element, 'next'));
    await stroke([left + 20, top + 20], 'deltaX', [30, 30, 30]);
    await until(() => Math.round(spans(element)[0].start) === -90);
  });
});

describe('a finger on the scrollbar', () => {
  async function withBar(attributes = '') {
    const element = await onLongPage(
      attributes,
      `${boxes(12)}<slider-progress shape="scrollbar"></slider-progress>`,
    );
    return [element, Math.round(rect(part(element.lastElementChild, 'bar')).top)];
  }

  for (const [where, x] of [
    ['track', 400],
    ['thumb', 40],
  ]) {
    itWithNativeTouch(`scrolls only the page when it goes up from the ${where}`, async () => {
      const [element, y] = await withBar('snap="none"');
      await swipe([x, y], 30, -200);
      await until(() => scrollY > 50);
      await frames();
      expect(element.position).to.equal(0);
    });
  }

  itWithTouch('moves the slides by a tap, and by going along it', async () => {
    const [element, y] = await withBar();
    await swipe([615, y], 0);
    await expectShowing(element, '11');
    await swipe([595, y], -200);
    await expectShowing(element, '7');
  });
});
