import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { box, frames, slider, stage } from '../support/page.js';
import { dots, groupOf, isDisabled, part, settle, spans } from '../support/screen.js';

const ATTRIBUTES = {
  columns: ['1', '2', '3', '1.5', '2.4', '1 @450:3', 'auto'],
  step: ['page', '1', '2'],
  effect: ['slide', 'slide', 'slide', 'fade', 'zoom', 'parallax', 'cards'],
  orientation: ['horizontal', 'horizontal', 'vertical'],
  dir: ['ltr', 'rtl'],
  wrap: ['', 'false'],
  rewind: ['', 'false'],
  centered: ['', 'false', 'false'],
  'auto-height': ['', 'false'],
};

let made = 0;
const newSlide = () => {
  const slide = box(made++);
  slide.firstChild.replaceWith(
    Object.assign(document.createElement('canvas'), { width: 90 + (made % 4) * 50, height: 90 }),
  );
  return slide;
};
const pick = (element, number) => element.children[number % element.children.length];

const ACTIONS = {
  next: (element) => element.next(),
  previous: (element) => element.previous(),
  goTo: (element, number) => element.goTo(number % (element.slides.length || 1)),
  add: (element, number) => element.insertBefore(newSlide(), pick(element, number) ?? null),
  addMany: (element, number) => number % 5 || element.append(...Array.from({ length: 50 }, newSlide)),
  remove: (element, number) => pick(element, number)?.remove(),
  hide: (element, number) => pick(element, number)?.toggleAttribute('hidden'),
  reorder: (element, number) => element.children.length && element.append(pick(element, number)),
  resize: (_, number) => (stage.style.width = `${300 + number * 3.3}px`),
  ...Object.fromEntries(
    Object.entries(ATTRIBUTES).map(([name, values]) => [
      name,
      (element, number) => element.setAttribute(name, values[number % values.length]),
    ]),
  ),
};

function expectAgreement(element) {
  const { slides, index, page, pageCount, visibleSlides } = element;
  expect(slides).to.eql([...element.children].filter(({ hidden }) => !hidden));
  if (!slides.length) return expect(pageCount).to.equal(0);
  const row = spans(element);
  const whole = row
    .filter(({ start, end, length }) => start > -1.5 && end < length + 1.5)
    .map(({ slide }) => slide);
  expect(Number(element.getAttribute('index')), 'the attribute').to.equal(index);
  expect(whole, 'the current slide is in view').to.contain(slides[index]);
  if (element.effect !== 'cards') expect(visibleSlides, 'visibleSlides').to.eql(whole);
  const isMostlySeen = ({ start, end, length }) =>
    Math.min(end, length) - Math.max(start, 0) > (end - start) * 0.52;
  const mostlySeen = element.effect === 'cards' ? [] : row.filter(isMostlySeen).map(({ slide }) => slide);
  expect(
    slides.filter((slide) => groupOf(slide)?.inert === false),
    'usable slides',
  ).to.have.members([...new Set([...visibleSlides, ...mostlySeen])]);
  row.slice(1).forEach(({ slide }, at) => {
    expect(slides.indexOf(slide), 'order').to.equal((slides.indexOf(row[at].slide) + 1) % slides.length);
  });
  if (pageCount < 2)
    return expect([dots(element).length, part(element, 'next')], 'controls').to.eql([0, undefined]);
  const endless = element.wrap || element.rewind;
  expect(dots(element), 'dots').to.have.length(Math.min(pageCount, 11));
  expect(part(element, 'dot-current').ariaLabel).to.equal(`Page ${page + 1} of ${pageCount}`);
  expect([isDisabled(element, 'previous'), isDisabled(element, 'next')], 'arrows').to.eql([
    !endless && page === 0,
    !endless && page === pageCount - 1,
  ]);
}

describe('any mix of changes and moves', () => {
  // Each action is followed by a check, by a frame of motion, or at once by the next action.
  const action = fc.tuple(
    fc.constantFrom('next', 'previous', ...Object.keys(ACTIONS)),
    fc.nat(100),
    fc.constantFrom('check', 'check', 'frame', 'none'),
  );

  it('leaves the screen, the index, the dots and the arrows in agreement', async function () {
    this.timeout(240_000);
    const property = fc.asyncProperty(fc.array(action, { minLength: 25, maxLength: 25 }), async (actions) => {
      made = 0;
      const element = await slider('', 0);
      element.append(...Array.from({ length: 6 }, newSlide));
      for (const [name, number, then] of actions) {
        ACTIONS[name](element, number);
        if (then === 'frame') await frames(1);
        if (then !== 'check') continue;
        // Measuring may lead to another glide.
        await settle(element);
        await settle(element);
        expectAgreement(element);
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 16, endOnFailure: true, includeErrorInReport: true });
  });
});
