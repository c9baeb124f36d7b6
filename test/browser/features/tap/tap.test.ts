import { expect } from '@open-wc/testing';
import '../../../../src/features/lightbox/index.js';
import { click, clickAt, drag, input, middleOf } from '../../support/input.js';
import { boxes, frames, itWithTouch, mount, record, slider, times } from '../../support/page.js';
import { expectShowing, part, rect, settle } from '../../support/screen.js';

const PLAIN = 'arrows="none" style="--slider-duration:0s"';

/** The point at a share of the view's width and height. */
function pointIn(element, x, y = 0.5): [number, number] {
  const { left, top, width, height } = rect(part(element, 'viewport'));
  return [Math.round(left + width * x), Math.round(top + height * y)];
}

describe('tap', () => {
  it('is none by default', async () => {
    const element = await slider(`${PLAIN} columns="3" centered index="2"`);
    await click(element.slides[3]);
    expect([element.tap, element.index]).to.eql(['none', 2]);
  });

  it('select makes a slide in view current, with the cause slide', async () => {
    const element = await slider(`${PLAIN} tap="select" columns="3" centered wrap`);
    const changes = record(element, 'slider-change');
    await click(element.slides[0]);
    await click(element.slides[4]);
    await expectShowing(element, '3 4 0');
    expect(changes.map(({ index, cause }) => [index, cause])).to.eql([[4, 'slide']]);
  });

  it('select brings in a slide that peeks, by one move', async () => {
    const element = await slider(`${PLAIN} tap="select" columns="1.5" centered`);
    const changes = record(element, 'slider-change');
    await clickAt(...pointIn(element, 0.97));
    expect(changes.map(({ index }) => index)).to.eql([1]);
  });

  it('select opens the lightbox only from the current slide', async () => {
    const photos = times(
      4,
      (n) => `<img src="/photos/espresso.jpg" alt="Cup ${n}" width="600" height="400">`,
    );
    const element = await slider(`${PLAIN} tap="select" columns="3" centered lightbox`, photos);
    const opened = record(element, 'slider-lightbox');
    await click(element.slides[1]);
    await settle(element);
    expect([element.index, opened]).to.eql([1, []]);
    await click(element.slides[1]);
    await frames();
    expect(opened.map(({ index }) => index)).to.eql([1]);
  });

  for (const [attributes, back, on] of [
    ['', [0.3], [0.36]],
    ['dir="rtl"', [0.7], [0.64]],
    ['orientation="vertical"', [0.5, 0.3], [0.1, 0.36]],
  ]) {
    it(`sides goes back from the first third and on from the rest, with [${attributes}]`, async () => {
      const element = await slider(`${PLAIN} tap="sides" index="2" ${attributes}`);
      const changes = record(element, 'slider-change');
      for (const point of [back, on, on]) await clickAt(...pointIn(element, ...point));
      expect(changes.map(({ index, cause }) => `${cause} ${index}`)).to.eql([
        'slide 1',
        'slide 2',
        'slide 3',
      ]);
    });
  }

  itWithTouch('sides takes a finger', async () => {
    const element = await slider(`${PLAIN} tap="sides"`);
    await input(['touch', ...pointIn(element, 0.8)], ['lift']);
    await expectShowing(element, '1');
  });

  it('leaves links and controls in a slide alone', async () => {
    const content =
      '<center><a href="#a" onclick="return false">Link</a> <button>Buy</button> <input type="checkbox"></center>';
    const element = await slider(
      `${PLAIN} tap="sides"`,
      boxes(3, () => content),
    );
    for (const control of element.slides[0].querySelectorAll('a,button,input')) await click(control);
    expect([element.index, element.querySelector('input').checked]).to.eql([0, true]);
  });

  it('takes no drag for a tap', async () => {
    const element = await slider(`${PLAIN} tap="sides"`);
    await drag(middleOf(element.slides[0]), -25);
    await expectShowing(element, '0');
    await drag(middleOf(element.slides[0]), -200);
    await expectShowing(element, '1');
  });

  it('can be refused', async () => {
    const element = await slider(`${PLAIN} tap="sides"`);
    element.addEventListener('slider-before-change', (event) => event.preventDefault());
    await click(element.slides[0]);
    expect(element.index).to.equal(0);
  });

  it('moves only the innermost slider, and follows no link around it', async () => {
    const inner = `<image-slider tap="sides" ${PLAIN}>${boxes(3)}</image-slider>`;
    const outer = await mount(
      `<a href="#followed"><image-slider tap="sides" ${PLAIN}><div>${inner}</div>${boxes(2)}</image-slider></a>`,
    );
    const element = outer.querySelector('image-slider');
    await click(element.slides[0]);
    expect([element.index, outer.index, location.hash]).to.eql([1, 0, '']);
  });
});
