import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import '../../../../src/features/effects/index.js';
import { clickAt, letGo, middleOf, pull } from '../../support/input.js';
import { itWithDevTools, slider, stage, times } from '../../support/page.js';
import { freeze, opacityOf, part, rect, screenshot, settle } from '../../support/screen.js';

const STEADY = 'arrows="none" style="--slider-duration:60s;--slider-easing:linear"';
const COLOURS = ['#f00', '#00f', '#0f0', '#ff0', '#0ff', '#f0f', '#000'];
const FACES = times(
  7,
  (n) =>
    `<div data-name="${n}" style="display:grid;min-height:200px;background:${COLOURS[n]}"><button style="opacity:0" value="${n}"></button></div>`,
);
const [RED, BLUE, BLACK, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 0, 0],
  [255, 255, 255],
];

describe('the 3-D effects', () => {
  for (const effect of ['coverflow', 'flip', 'cube']) {
    for (const [layout, dx, dy] of [
      ['', 1, 0],
      ['dir="rtl"', -1, 0],
      ['orientation="vertical"', 0, 1],
    ]) {
      it(`${effect} ${layout} follows a drag across the seam, and takes over with no jump`, async () => {
        const element = await slider(`effect="${effect}" wrap ${layout} ${STEADY}`, FACES);
        const look = () => ['left', 'top', 'width', 'height'].map((side) => rect(element.slides[0])[side]);
        const [atRest, middle] = [look(), middleOf(part(element, 'viewport'))];
        await pull(middle, dx * 100, dy * 60);
        const pulled = look();
        expect(pulled).not.to.eql(atRest);
        await letGo();
        await freeze(element, 0);
        look().forEach((value, at) => expect(value).to.be.closeTo(pulled[at], 1));
        await settle(element);
        expect([element.index, (await screenshot())(...middle)]).to.eql([6, BLACK]);
      });

      if (effect === 'flip') continue;
      it(`${effect} ${layout} brings the next slide from the far end`, async () => {
        const element = await slider(`effect="${effect}" ${layout} ${STEADY}`, FACES);
        const [x, y] = middleOf(part(element, 'viewport'));
        element.next();
        await freeze(element, 0.5);
        const colourAt = await screenshot();
        expect([-1, 1].map((side) => colourAt(x + side * dx * 120, y + side * dy * 70))).to.eql([RED, BLUE]);
      });
    }

    it(`${effect} gives a click to the face in front alone`, async () => {
      const element = await slider(`effect="${effect}" wrap index="3" ${STEADY}`, FACES);
      const clicked = [];
      stage.addEventListener('click', ({ target }) => clicked.push(target.value));
      const [x, y] = middleOf(part(element, 'viewport'));
      for (const shift of [-150, 0, 150]) await clickAt(x + shift, y);
      expect([clicked, element.index]).to.eql([['3', '3', '3'], 3]);
    });

    itWithDevTools(`${effect} fades under reduced motion`, async () => {
      await emulateMedia({ reducedMotion: 'reduce' });
      try {
        const element = await slider(`effect="${effect}" ${STEADY}`, FACES);
        const atRest = rect(element.slides[0]).toJSON();
        element.next();
        await freeze(element, 0.5);
        for (const slide of element.slides.slice(0, 2))
          expect([rect(slide).toJSON(), opacityOf(slide)]).to.eql([atRest, 0.5]);
      } finally {
        await emulateMedia({ reducedMotion: 'no-preference' });
      }
    });
  }

  it('flip shows one face at a time, turned away from the edges', async () => {
    const element = await slider(`effect="flip" ${STEADY}`, FACES);
    element.next();
    for (const [share, colour] of [
      [0.3, RED],
      [0.7, BLUE],
    ]) {
      await freeze(element, share);
      const colourAt = await screenshot();
      expect([colourAt(320, 120), colourAt(40, 120), colourAt(600, 120)]).to.eql([colour, WHITE, WHITE]);
    }
  });

  it('coverflow brings a neighbour forward on a click', async () => {
    const element = await slider(`effect="coverflow" index="3" ${STEADY}`, FACES);
    await clickAt(rect(element.slides[3]).right + 12, 120);
    expect(element.index).to.equal(4);
  });
});
