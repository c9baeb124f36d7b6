import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { orient } from '../../../src/model/orient.js';
import { letGo, middleOf, pull } from '../support/input.js';
import { frames, slider, stage, takeWarnings, until, warnings } from '../support/page.js';
import { expectShowing, freeze, opacityOf, part, rect, settle } from '../support/screen.js';

const { defineEffect } = customElements.get('image-slider');
const STEADY = 'style="--slider-duration:60s;--slider-easing:linear"';

/** Swings out across the track, the farthest when halfway. */
defineEffect('arc', (offset) => ({
  transform: `translate(${offset * 50}%, ${Math.sin(Math.abs(offset) * Math.PI) * 40}px)`,
  opacity: 1 - Math.abs(offset),
}));

const shiftOf = (element, index) => {
  const [slide, view] = [rect(element.slides[index]), rect(part(element, 'viewport'))];
  return [slide.left - view.left, slide.top - view.top];
};

describe('defineEffect', () => {
  it('follows a curve all the way through a move', async () => {
    const element = await slider(`effect="arc" ${STEADY}`);
    element.next();
    for (const share of [0.1, 0.37, 0.5, 0.83]) {
      await freeze(element, share);
      const [x, y] = shiftOf(element, 0);
      expect(x).to.be.closeTo(-308 * share, 0.5);
      expect(y).to.be.closeTo(Math.sin(share * Math.PI) * 40, 0.5);
      expect(opacityOf(element.slides[1])).to.be.closeTo(share, 0.01);
    }
  });

  for (const [layout, dx, dy, halfway] of [
    ['', 308, 0, [154, 40]],
    ['dir="rtl"', -308, 0, [-154, 40]],
    ['orientation="vertical"', 0, 177, [40, 88.4]],
  ]) {
    it(`drags across the seam ${layout}`, async () => {
      const element = await slider(`effect="arc" wrap arrows="none" ${layout}`);
      await pull(middleOf(part(element, 'viewport')), dx, dy);
      shiftOf(element, 0).forEach((shift, at) => expect(shift).to.be.closeTo(halfway[at], 1));
      await letGo();
      await expectShowing(element, '4');
    });
  }

  it('serves a single slide', async () => {
    const element = await slider(STEADY, '<p>a</p><slider-slide effect="arc">b</slider-slide>');
    element.next();
    await freeze(element, 0.5);
    expect(shiftOf(element, 1)[1]).to.be.closeTo(40, 0.5);
  });

  it('is taken up by a slider that already names it', async () => {
    const element = await slider('effect="late"');
    await until(() => warnings.length);
    expect(takeWarnings().join()).to.contain('effect="late"');
    defineEffect('Late', (offset) => ({ transform: `translateY(${10 + offset}px)` }));
    await frames();
    expect([element.effect, shiftOf(element, 0)]).to.eql(['late', [0, 10]]);
  });

  for (const [name, pose, message] of [
    ['throws', () => JSON.parse('{'), 'its effect failed: SyntaxError'],
    ['garbles', () => ({ transform: 'none; color: red' }), 'an invalid transform'],
    ['forgets', () => {}, 'its effect failed'],
  ]) {
    it(`slides, with one warning, for a pose that ${name}`, async () => {
      defineEffect(name, pose);
      const element = await slider(`effect="${name}"`);
      element.next();
      await settle(element);
      await expectShowing(element, '1');
      expect(takeWarnings())
        .to.have.length(1)
        .and.satisfy(([text]) => text.includes(message));
    });
  }

  it('says what is wrong with its arguments', () => {
    const pose = () => ({});
    for (const values of [
      ['slide', pose],
      ['a b', pose],
      [undefined],
      ['x', 1],
      ['x', pose, { neighbours: -1 }],
    ]) {
      defineEffect(...values);
    }
    expect(takeWarnings().map((text) => /a name|a function|neighbours/.exec(text)[0])).to.eql([
      'a name',
      'a name',
      'a name',
      'a function',
      'neighbours',
    ]);
  });

  it('turns any transform so that it runs along the track', () => {
    const amount = fc.integer({ min: -80, max: 80 });
    const steps = fc
      .tuple(fc.nat(6), amount, amount)
      .map(
        ([kind, a, b]) =>
          [
            `translateX(${a}%)`,
            `translateY(calc(${a}% + min(${b}px, 0px)))`,
            `translate(${a}px, ${b}%)`,
            `translate3d(${a}%, ${b}%, 5px)`,
            `rotate(${a}deg)`,
            `rotateY(${a}deg)`,
            `scale(${a / 50}, ${b / 50})`,
          ][kind],
      );
    const box = stage.appendChild(document.createElement('div'));
    const land = (transform, [width, height], [x, y]) => {
      Object.assign(box.style, { transform, width: `${width}px`, height: `${height}px` });
      const point = new DOMMatrix(getComputedStyle(box).transform).transformPoint({ x, y });
      return [point.x, point.y];
    };
    fc.assert(
      fc.property(fc.array(steps, { minLength: 1, maxLength: 4 }), amount, amount, (list, x, y) => {
        const transform = list.join(' ');
        const [along, across] = land(transform, [200, 100], [x, y]);
        const turned = [
          ...land(orient(transform, { vertical: false, sign: -1 }), [200, 100], [-x, y]),
          ...land(orient(transform, { vertical: true, sign: 1 }), [100, 200], [y, x]),
        ];
        [-along, across, across, along].forEach((value, at) => expect(turned[at]).to.be.closeTo(value, 0.1));
      }),
      { seed: 5, numRuns: 200 },
    );
  });
});
