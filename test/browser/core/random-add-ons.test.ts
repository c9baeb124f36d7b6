// Seeded walks of real input, resizes and changes of slides, through the grid and every add-on.
import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import '../../../src/features/data/index.js';
import '../../../src/features/effects/index.js';
import '../../../src/features/embeds/index.js';
import '../../../src/features/locales/index.js';
import '../../../src/features/nested/index.js';
import '../../../src/features/rows/index.js';
import '../../../src/features/scroll/index.js';
import '../../../src/features/sync/index.js';
import { click, drag, middleOf, press } from '../support/input.js';
import { closed, dialogOf, rest } from '../support/lightbox.js';
import { boxes, frames, mount, stage, until } from '../support/page.js';
import { dots, part, rect, settle } from '../support/screen.js';

let made = 0;
const newSlide = () =>
  Object.assign(document.createElement('img'), {
    src: `/images/random/${made++ % 3}`,
    alt: `Photo ${made}`,
    width: 160,
    height: 90,
  });

const newEmbed = () =>
  Object.assign(document.createElement('slider-slide'), {
    src: '/images/random/0',
    alt: `Video ${made++}`,
    embed: `${location.origin}/requests/random`,
  });

/** Each way to give a slider its slides, as a function that makes a list of them its own. */
const SOURCES = {
  children: (element, slides) => element.replaceChildren(...slides),
  wrapper: (element, slides) => element.firstElementChild.replaceChildren(...slides),
  embeds: (element, slides) => element.replaceChildren(...slides),
  items: (element, slides) => Object.assign(element, { renderItem: same, items: slides }),
};
const same = (slide) => slide;

const SETUPS = [
  ['children', 'layout="slider @450:grid" columns="2" lightbox'],
  ['children', 'effect="coverflow" wrap lang="de" lightbox'],
  ['children', 'rows="2" columns="1 @450:2" dir="rtl"'],
  ['children', 'snap="slide" columns="2.5" wheel'],
  ['children', 'sync="partner" hash rewind'],
  ['embeds', 'wrap'],
  ['wrapper', 'slide-selector="img" columns="2" wrap'],
  ['wrapper', 'slide-selector="img" ticker speed="1" columns="3 @450:2"'],
  ['items', 'columns="1 @450:3" wrap lightbox'],
  ['items', 'layout="grid @450:slider" columns="2" snap="none"'],
];

const clickIfThere = (control) => control && click(control);

const ACTIONS = {
  next: ({ element }) => clickIfThere(part(element, 'next')),
  previous: ({ element }) => clickIfThere(part(element, 'previous')),
  dot: ({ element }, number) => clickIfThere(dots(element)[number % dots(element).length]),
  async key({ element }, number) {
    part(element, 'next')?.focus();
    await press(['ArrowLeft', 'ArrowRight', 'Home', 'End'][number % 4]);
  },
  async drag({ element }, number) {
    if (element.pageCount > 1) await drag(middleOf(part(element, 'viewport')), number % 2 ? 110 : -110);
  },
  async play({ element }) {
    if (!element.slides[element.index]?.embed) return;
    // The button travels with its slide.
    await settle(element);
    await clickIfThere(part(element.slides[element.index], 'embed-play'));
  },
  async enlarge({ element }) {
    if (!element.lightbox) return;
    element.openLightbox();
    await until(() => dialogOf(element));
    await rest(element);
    await press('ArrowRight');
    await press('Escape');
    await rest(element);
    await closed(element);
  },
  resize: (_, number) => (stage.style.width = `${320 + number * 2.8}px`),
  add: (walk, number) => walk.give(walk.slides.toSpliced(number % walk.slides.length, 0, walk.make())),
  remove: (walk, number) =>
    walk.slides.length > 3 && walk.give(walk.slides.toSpliced(number % walk.slides.length, 1)),
};

const overlap = (a, b) =>
  Math.min(
    Math.min(a.right, b.right) - Math.max(a.left, b.left),
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
  );

function expectAgreement({ element, slides }) {
  const { index, page, pageCount, visibleSlides, ticker } = element;
  const view = rect(part(element, 'viewport'));
  expect(Number(element.getAttribute('index')), 'the attribute').to.equal(index);
  expect(visibleSlides.includes(slides[index]), 'the current slide is among the visible ones').to.be.true;
  for (const [at, slide] of visibleSlides.entries()) {
    expect(slide.checkVisibility({ visibilityProperty: true }), `${slide.alt} is painted`).to.be.true;
    // The slide that leads a ticker may have all but left.
    if (!ticker || at) expect(overlap(rect(slide), view), `${slide.alt} is in view`).to.be.above(1);
    if (at) expect(overlap(rect(slide), rect(visibleSlides[at - 1])), 'slides lie apart').to.be.below(1);
  }
  if (pageCount < 2) expect(visibleSlides.length, 'all are in view').to.equal(slides.length);
  if (pageCount < 2 || ticker) return expect(dots(element).length, 'dots').to.equal(0);
  expect(part(element, 'dot-current').ariaLabel.match(/\d+/g)).to.eql([`${page + 1}`, `${pageCount}`]);
  if (element.sync) expect(document.getElementById(element.sync).index, 'its partner').to.equal(index);
}

describe('a walk of real input and changes', () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(100), fc.boolean());

  for (const [seed, [source, attributes]] of SETUPS.entries()) {
    it(`leaves the screen, the index and the dots in agreement [${source}: ${attributes}]`, async () => {
      const element = await mount(
        `<image-slider aria-label="Test" ${attributes}>${source === 'wrapper' ? '<div></div>' : ''}</image-slider>
        <image-slider id="partner" aria-label="Partner">${boxes(30)}</image-slider>`,
      );
      const walk = {
        element,
        slides: [],
        make: source === 'embeds' ? newEmbed : newSlide,
        give: (slides) => SOURCES[source](element, (walk.slides = slides)),
      };
      walk.give(Array.from({ length: 7 }, walk.make));
      await frames();
      for (const [name, number, isChecked] of [
        ...fc.sample(step, { seed, numRuns: 12 }),
        ['resize', 9, true],
      ]) {
        await ACTIONS[name](walk, number);
        if (!isChecked) continue;
        // Measuring may lead to another glide.
        await settle(element);
        await settle(element);
        expectAgreement(walk);
      }
    });
  }
});
