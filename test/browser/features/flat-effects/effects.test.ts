import { expect } from '@open-wc/testing';
import { clickAt, letGo, middleOf, pull } from '../../support/input.js';
import { boxes, record, slider, stage, times } from '../../support/page.js';
import {
  dots,
  expectShowing,
  freeze,
  groupOf,
  opacityOf,
  part,
  rect,
  screenshot,
  settle,
  showing,
  spans,
} from '../../support/screen.js';

const STEADY = 'style="--slider-duration:60s;--slider-easing:linear"';
const tinted = (...colours) =>
  times(colours.length, (n) => `<div data-name="${n}" style="height:200px;background:${colours[n]}"></div>`);

describe('effects', () => {
  for (const effect of ['fade', 'zoom']) {
    for (const [how, goHalfway, maxBackground] of [
      ['under a pointer', (element) => pull(middleOf(element.slides[0]), -300), 4],
      ['in a move', (element) => (element.next(), freeze(element, 0.5)), 4],
    ]) {
      it(`${effect} blends two slides ${how} with no dip to the background`, async () => {
        const element = await slider(`effect="${effect}" ${STEADY}`, tinted('#f00', '#00f'));
        stage.style.background = '#0f0';
        await goHalfway(element);
        const colourAt = await screenshot();
        for (const point of [middleOf(element.slides[0]), [40, 40]]) {
          const [red, green, blue] = colourAt(...point);
          expect(green, 'the background').to.be.below(maxBackground);
          expect(Math.min(red, blue), 'both slides').to.be.above(124 - maxBackground);
        }
        expect(rect(element.slides[1]).width > 601).to.equal(effect === 'zoom');
      });
    }
  }

  it('parallax keeps the picture nearly still while its frame slides', async () => {
    const element = await slider(`effect="parallax" ${STEADY}`, tinted('#f00', '#00f'));
    element.next();
    await freeze(element, 0.5);
    expect(rect(groupOf(element.slides[1])).left - rect(element).left).to.be.closeTo(300, 1);
    expect(rect(element.slides[1]).left - rect(element).left).to.be.within(10, 90);
    const colourAt = await screenshot();
    expect([colourAt(300, 50), colourAt(340, 50)]).to.eql([
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });

  it('cards stacks neighbours behind at 0.85 and 0.65, and hides the rest', async () => {
    const element = await slider(
      'effect="cards" wrap arrows="none"',
      tinted('#f00', '#0f0', '#00f', '#000', '#000', '#ff0', '#0ff'),
    );
    expect([showing(element), dots(element).length]).to.eql(['5 6 0 1 2', 7]);
    const row = spans(element);
    const widths = row.map(({ start, end }) => end - start);
    expect(widths.map((width) => Math.round((width / widths[2]) * 100))).to.eql([65, 85, 100, 85, 65]);
    const colourAt = await screenshot();
    const atRightEdge = row.slice(2).map(({ end }) => colourAt(20 + end - 10, 120));
    expect(atRightEdge).to.eql([
      [255, 0, 0],
      [0, 255, 0],
      [0, 0, 255],
    ]);
  });

  it('cards brings a side card forward on a click, without following its link', async () => {
    const element = await slider(
      'effect="cards" wrap arrows="none"',
      boxes(7, () => '<a href="#followed" style="display:block;height:100px">Link</a>'),
    );
    const changes = record(element, 'slider-change');
    for (const [at, names] of [
      [1, '4 5 6 0 1'],
      [0, '2 3 4 5 6'],
    ]) {
      await clickAt(20 + spans(element)[at].start + 10, 70);
      await expectShowing(element, names);
    }
    expect([changes.map(({ cause }) => cause), location.hash]).to.eql([['slide', 'slide'], '']);
  });

  it('cards wraps with few cards, showing none twice', async () => {
    for (const [count, names] of [
      [2, '0 1'],
      [3, '2 0 1'],
      [4, '3 0 1'],
      [5, '3 4 0 1 2'],
    ]) {
      expect(showing(await slider('effect="cards" wrap', count))).to.equal(names);
    }
  });

  it('goes straight to a far slide in a fade, and ignores columns', async () => {
    const element = await slider(`effect="fade" columns="3" ${STEADY}`);
    expect(dots(element)).to.have.length(5);
    element.goTo(4);
    await freeze(element, 0.5);
    expect(showing(element).split(' ')).to.have.members(['0', '4']);
  });

  it("lets a slide's own effect decide how it arrives", async () => {
    const element = await slider(
      STEADY,
      '<p data-name="a">a</p><slider-slide data-name="b" effect="fade">b</slider-slide>',
    );
    element.next();
    await freeze(element, 0.5);
    expect([opacityOf(element.slides[1]), spans(element)[1].start]).to.eql([0.5, 0]);
    await settle(element);
    element.previous();
    await freeze(element, 0.5);
    expect(opacityOf(element.slides[0])).to.equal(1);
    expect(spans(element)[0].start).to.be.below(-290);
  });

  for (const effect of ['slide', 'fade', 'zoom', 'parallax', 'cards']) {
    for (const [layout, dx, dy] of [
      ['', 120, 0],
      ['dir="rtl"', -120, 0],
      ['orientation="vertical"', 0, 80],
    ]) {
      it(`${effect} ${layout} follows a drag across the seam, and takes over with no jump`, async () => {
        const element = await slider(`effect="${effect}" wrap ${layout} ${STEADY}`, 7);
        const look = () =>
          [0, 6].flatMap((index) => {
            const { left, top, width } = rect(element.slides[index]);
            return [left, top, width, opacityOf(element.slides[index]) * 100];
          });
        const atRest = look();
        await pull(middleOf(part(element, 'viewport')), dx, dy);
        const pulled = look();
        expect(showing(element)).to.contain('6').and.contain('0');
        expect(pulled.slice(0, 4)).not.to.eql(atRest.slice(0, 4));
        await letGo();
        await freeze(element, 0);
        look().forEach((value, at) => expect(value).to.be.closeTo(pulled[at], 1));
        await expectShowing(element, effect === 'cards' ? '4 5 6 0 1' : '6');
      });
    }
  }
});
