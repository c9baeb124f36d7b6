import { expect } from '@open-wc/testing';
import { click } from '../../support/input.js';
import { boxes, frames, slider, times } from '../../support/page.js';
import { part, rect } from '../../support/screen.js';

const PHOTO = '<img src="/photos/espresso.jpg" alt="" width="600" height="400">';
const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;

function sideOf(element) {
  const slide = rect(element.slides[0]);
  const sides = ['previous', 'next'].map((name) => {
    const arrow = rect(part(element, name));
    return overlap(arrow, slide) ? 'inside' : arrow.top >= slide.bottom ? 'bottom' : 'outside';
  });
  return [...new Set(sides)].join();
}

describe('arrows-side', () => {
  for (const [attributes, slides, side] of [
    ['', boxes(3), 'bottom'],
    ['dir="rtl"', boxes(3), 'bottom'],
    ['orientation="vertical"', boxes(3), 'bottom'],
    ['', boxes(3, () => '<svg width="9" height="9"></svg>'), 'bottom'],
    ['', boxes(3) + PHOTO.replace('<img', '<img slot="play-icon"'), 'bottom'],
    ['pagination="none"', boxes(3), 'outside'],
    ['pagination-side="end"', boxes(3), 'outside'],
    ['', `${boxes(3)}<slider-pagination type="none"></slider-pagination>`, 'outside'],
    ['', times(3, () => PHOTO), 'inside'],
    ['', boxes(3, (n) => (n === 2 ? '<video></video>' : '')), 'inside'],
    ['arrows-side="inside"', boxes(3), 'inside'],
    ['arrows-side="outside"', times(3, () => PHOTO), 'outside'],
    ['arrows-side="bottom" pagination="none"', times(3, () => PHOTO), 'bottom'],
    ['arrows-side="bottom @500:outside"', times(3, () => PHOTO), 'outside'],
  ]) {
    it(`is ${side} with ${attributes || slides.slice(-70)}`, async () => {
      const element = await slider(attributes, slides);
      expect(sideOf(element)).to.equal(side);
      await click(part(element, 'next'));
      expect(element.index).to.equal(1);
    });
  }

  it('follows a picture that comes later, and keeps the focus', async () => {
    const element = await slider();
    part(element, 'next').focus();
    element.slides[1].innerHTML = PHOTO;
    await frames();
    expect([sideOf(element), part(element, 'next').matches(':focus')]).to.eql(['inside', true]);
  });

  it('leaves the dots in the middle, and every button clear of the edge', async () => {
    const element = await slider('autoplay');
    const [all, dots, play, next] = [
      element,
      ...['pagination', 'play', 'next'].map((name) => part(element, name)),
    ].map(rect);
    expect(dots.left - all.left).to.be.closeTo(all.right - dots.right, 1);
    expect([play.left - all.left, all.right - next.right]).to.eql([12, 12]);
  });

  for (const side of ['inside', 'outside', 'bottom']) {
    it(`lets no control cover another when ${side}`, async () => {
      for (const height of [44, 110, 140]) {
        for (const more of [
          'pagination="none"',
          'dir="rtl" max-dots="40"',
          'orientation="vertical" pagination="labels"',
        ]) {
          const ring =
            side === 'bottom' && height < 100 ? '' : '<slider-progress shape="ring"></slider-progress>';
          const element = await slider(
            `autoplay wrap overlay arrows-side="${side}" ${more} style="height:${height}px"`,
            times(40, (n) => `<p>News ${n}</p>`) + (/none/.test(more) ? ring : ''),
          );
          const controls = ['previous', 'next', 'play', 'pagination']
            .map((name) => part(element, name))
            .concat(element.querySelector('slider-progress'))
            .filter(Boolean);
          const covered = controls.filter((a) => controls.some((b) => a !== b && overlap(rect(a), rect(b))));
          expect(
            covered.map(({ part }) => `${part}`),
            `${more} at ${height} px`,
          ).to.eql([]);
        }
      }
    });
  }
});
