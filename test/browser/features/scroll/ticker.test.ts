import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import '../../../../src/features/nested/index.js';
import '../../../../src/features/scroll/index.js';
import { click, drag, hover, press, unhover } from '../../support/input.js';
import {
  box,
  boxes,
  frames,
  itWithDevTools,
  record,
  slider,
  stage,
  takeWarnings,
  times,
  until,
} from '../../support/page.js';
import { dots, focused, part, settle, spans } from '../../support/screen.js';

const logos = (count) =>
  times(count, (n) => `<div data-name="${n}" style="width:${80 + (n % 3) * 40}px;height:60px">${n}</div>`);

/** Where each slide is, at the time of the frame that is being made. */
const look = (element) =>
  new Promise((resolve) =>
    requestAnimationFrame(() => resolve({ time: document.timeline.currentTime, row: spans(element) })),
  );

/** How far the slides that are in both looks have gone, less what their speed accounts for. */
const strays = (before, after, speed) =>
  before.row.flatMap(({ slide, start }) => {
    const later = after.row.find((span) => span.slide === slide);
    return later && Math.abs(later.start - start) < 250
      ? start - later.start - (speed * (after.time - before.time)) / 1000
      : [];
  });

async function expectSpeed(element, speed, change = () => {}) {
  const before = await look(element);
  await change();
  await frames(3);
  const misses = strays(before, await look(element), speed);
  expect(misses).not.to.be.empty;
  for (const miss of misses) expect(miss).to.be.closeTo(0, speed ? 6 : 0.1);
}

async function ticker(attributes = '', slides: number | string = 8) {
  const element = await slider(`ticker ${attributes}`, slides);
  await until(() => element.position > 0);
  return element;
}

describe('ticker', () => {
  for (const [attributes, slides, speed] of [
    ['columns="3"', 8, 60],
    ['columns="3" speed="-200"', 8, -200],
    ['columns="auto" speed="200" dir="rtl"', logos(9), 200],
    ['columns="2" speed="200" orientation="vertical"', 5, 200],
    ['columns="auto" speed="200" slide-selector="[data-name]"', `<div>${logos(9)}</div>`, 200],
    ['columns="3" speed="200"', 500, 200],
  ]) {
    it(`keeps its speed, with no controls but pause [${attributes}]`, async () => {
      const element = await ticker(attributes, slides);
      await expectSpeed(element, speed);
      expect([part(element, 'next'), dots(element).length, part(element, 'play').ariaLabel]).to.eql([
        undefined,
        0,
        'Pause slideshow',
      ]);
    });
  }

  for (const [attributes, slides, count] of [
    ['columns="auto"', logos(3), 3],
    ['columns="3"', 4, 4],
    ['columns="5"', 2, 2],
  ]) {
    it(`goes round with even gaps and no copies [${attributes}], and index follows`, async () => {
      const element = await ticker(`${attributes} speed="900"`, slides);
      const changes = record(element, 'slider-change');
      const settles = record(element, 'slider-settle');
      const gaps = [];
      const edges = (row) => `${row.map(({ start, end }) => [start, end])}`;
      while (changes.length <= count || !gaps.length) {
        const { row } = await look(element);
        // WebKit's slides go on between one reading and the next, so only a look that a second one repeats counts.
        if (edges(spans(element)) !== edges(row)) continue;
        gaps.push(...row.slice(1).map(({ start }, at) => start - row[at].end));
      }
      expect(Math.max(...gaps) - Math.min(...gaps)).to.be.below(2);
      expect([new Set(changes.map(({ cause }) => cause)), element.children.length, settles]).to.eql([
        new Set(['autoplay']),
        count,
        [],
      ]);
      expect(changes.map(({ index }) => index)).to.include(0);
    });
  }

  it('stops where it is under the mouse and for the button, and goes on from there', async () => {
    const element = await ticker('columns="3"');
    await hover(element.slides[1]);
    await expectSpeed(element, 0);
    const stopped = element.position;
    expect(stopped).to.be.within(0.001, 0.9);
    await unhover();
    await until(() => element.position > stopped);
    await expectSpeed(element, 60);
    await click(part(element, 'play'));
    await unhover();
    await expectSpeed(element, 0);
    expect([element.playing, element.position > stopped]).to.eql([false, true]);
  });

  it('can be dragged, again and again, and then goes on', async () => {
    const element = await ticker('columns="3"');
    for (const _ of [1, 2, 3]) await drag([500, 60], -205);
    await settle(element);
    const dropped = element.position;
    expect(dropped).to.be.within(2.9, 3.9);
    await unhover();
    await until(() => element.position > dropped);
    await expectSpeed(element, 60);
  });

  it('does not jump when a slide is added, or the slider resized', async () => {
    const element = await ticker('columns="auto" speed="100"', logos(9));
    await until(() => element.index === 1);
    await expectSpeed(element, 100, () => element.prepend(box('first')));
    await expectSpeed(element, 100, () => element.append(box('last')));
    await expectSpeed(element, 100, () => (element.style.width = '560px'));
  });

  it('makes a move that a script asks for, and goes on', async () => {
    const element = await ticker('columns="3" style="--slider-duration:50ms"');
    element.goTo(4);
    await until(() => element.position > 4.02 && element.position < 5);
  });

  it('has every link in reach of Tab, each in view', async () => {
    const element = await ticker(
      'columns="3"',
      boxes(7, (n) => `<a href="#${n}">${n}</a>`),
    );
    part(element, 'play').focus();
    for (const slide of element.slides) {
      await press('Tab');
      await settle(element);
      expect([focused().textContent, element.visibleSlides.includes(slide)]).to.eql([
        slide.textContent,
        true,
      ]);
    }
  });

  it('rests off screen, and when the attribute goes', async () => {
    const element = await ticker('columns="3"');
    stage.style.marginTop = '3000px';
    await until(() => !element.shadowRoot.getAnimations().some(({ playState }) => playState === 'running'));
    stage.style.marginTop = '';
    element.ticker = false;
    await settle(element);
    await expectSpeed(element, 0);
    expect([spans(element)[0].start, !!part(element, 'next')]).to.eql([0, true]);
  });

  itWithDevTools('rests under reduced motion, until it is played', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    try {
      const element = await slider('ticker columns="3"');
      await expectSpeed(element, 0);
      element.play();
      await until(() => element.position > 0);
    } finally {
      await emulateMedia({ reducedMotion: 'no-preference' });
    }
  });

  it('warns once of an effect, and runs', async () => {
    await ticker('effect="fade"');
    expect(takeWarnings()).to.have.length(1);
  });
});
