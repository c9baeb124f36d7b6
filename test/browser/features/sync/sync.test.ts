import { expect } from '@open-wc/testing';
import '../../../../src/features/sync/index.js';
import { click } from '../../support/input.js';
import {
  boxes,
  frames,
  mount,
  record,
  slider,
  stage,
  takeWarnings,
  times,
  until,
  warnings,
} from '../../support/page.js';
import { expectShowing, freeze, part, settle, showing, speech } from '../../support/screen.js';

const main = (attributes = '') => `<image-slider id="main" ${attributes}>${boxes(8)}</image-slider>`;
const thumbs = (attributes = '', count = 8) =>
  `<image-slider sync="main" columns="4" ${attributes}>${boxes(count)}</image-slider>`;
async function pair(markup) {
  await mount(markup);
  return [stage.querySelector('#main'), stage.querySelector('[sync=main]')];
}

describe('sync', () => {
  it('makes a strip of thumbnails, with one event each and one announcement', async () => {
    const [large, small] = await pair(main() + thumbs());
    const changes = [large, small].map((element) => record(element, 'slider-change'));
    await click(small.slides[2]);
    await expectShowing(large, '2');
    expect([large, small].map((each) => speech(each).textContent)).to.eql(['', '3 of 8']);
    large.goTo(5);
    await expectShowing(small, '4 5 6 7');
    expect(changes.map((list) => list.map(({ index, cause }) => `${index} ${cause}`))).to.eql([
      ['2 sync', '5 api'],
      ['2 slide', '5 sync'],
    ]);
  });

  it('stays together through twenty fast clicks in two loops, which cross the seam the short way', async () => {
    const [large, small] = await pair(main('wrap') + thumbs('wrap step="1"'));
    for (let clicks = 0; clicks < 20; clicks++) {
      await click(part(clicks % 5 ? large : small, 'next'));
      expect(small.index).to.equal(large.index);
    }
    await expectShowing(small, '4 5 6 7');
    large.goTo(7);
    await settle(small);
    large.next();
    await freeze(small, 0.2);
    expect(showing(small)).to.equal('7 0 1 2 3');
  });

  for (const [first, second] of [
    [main('index="5"'), thumbs()],
    [thumbs(), main('index="5"')],
    [thumbs('index="5"'), main()],
  ]) {
    it(`finds a partner that comes later: ${first.slice(0, 50)}`, async () => {
      await mount(first);
      stage.insertAdjacentHTML('beforeend', second);
      await frames();
      expect([...stage.children].map(({ index }) => index)).to.eql([5, 5]);
      takeWarnings();
    });
  }

  it('does not echo between two that name each other, or that differ in length', async () => {
    const [large, small] = await pair(main('sync="small"') + thumbs('id="small"', 5));
    large.goTo(7);
    await frames();
    expect([large.index, small.index]).to.eql([7, 4]);
  });

  for (const name of ['nobody', 'slider']) {
    it(`warns of sync="${name}"`, async () => {
      await slider(`sync="${name}"`);
      await until(() => warnings.length);
      expect(takeWarnings().join()).to.contain('names no other slider');
    });
  }

  it('stays on its slide when both lose an earlier one, together or in turn', async () => {
    const [gallery, strip] = await pair(
      `<style>.off { display: none }</style>${main('index="4"')}${thumbs()}`,
    );
    const current = () => [gallery, strip].map(({ slides, index }) => slides[index].dataset.name);
    for (const { slides } of [gallery, strip]) slides[0].className = 'off';
    await frames(4);
    expect(current()).to.eql(['4', '4']);
    for (const { slides } of [strip, gallery]) {
      slides[0].remove();
      await frames();
      expect(strip.index).to.equal(gallery.index);
    }
    expect(current()).to.eql(['4', '4']);
  });
});

describe('hash', () => {
  const named = times(4, (n) => `<p ${n < 3 ? `id="é ${n}"` : ''} style="height:100px">${n}</p>`);
  afterEach(() => history.replaceState(null, '', location.href.split('#')[0]));

  it("writes the slide's id with no entry, no scroll and no loss of state, and clears it for a slide with none", async () => {
    history.replaceState({ router: 1 }, '');
    const element = await mount(
      `<div style="height:3000px"></div><image-slider hash>${named}</image-slider>`,
    );
    const { length } = history;
    element.next();
    await frames();
    expect([decodeURIComponent(location.hash), history.length, history.state, scrollY]).to.eql([
      '#é 1',
      length,
      { router: 1 },
      0,
    ]);
    element.goTo(3);
    expect(location.hash).to.equal('');
  });

  it('is not written by autoplay, nor by following one', async () => {
    const [large] = await pair(
      `<image-slider id="main" hash autoplay interval="500">${named}</image-slider><image-slider sync="main" hash>${named.replaceAll('é', 'e')}</image-slider>`,
    );
    await until(() => large.index === 1);
    expect(location.hash).to.equal('');
  });
});
