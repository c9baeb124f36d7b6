import { expect } from '@open-wc/testing';
import { openPage } from '../../support/document.js';
import { click } from '../../support/input.js';
import { frames, mount, stage, times, until } from '../../support/page.js';
import { expectShowing, rect, settle, showing } from '../../support/screen.js';

describe('links to a slide', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));
  const slides = (count) => times(count, (n) => `<p id="s${n}" data-name="${n}"><b id="é${n}">${n}</b></p>`);

  it('bring it into view, also a second time, with no stray scroll', async () => {
    const element = await mount(`<a href="#s3">Go</a><image-slider>${slides(5)}</image-slider>`);
    for (const _ of [1, 2]) {
      element.index = 0;
      await settle(element);
      await click(stage.querySelector('a'));
      await expectShowing(element, '3');
      expect(rect(element.slides[3]).left).to.be.closeTo(20, 1);
    }
  });

  it('reach what is inside a slide far down a long list and a long page', async () => {
    const element = await mount(
      `<div style="height:2000px"></div><image-slider>${slides(100)}</image-slider>`,
    );
    location.hash = 'é80';
    await until(() => element.index === 80);
    expect(rect(element).top).to.be.below(innerHeight);
  });

  it('count when the page opens at one', async () => {
    const {
      slider: element,
      window,
      loadScript,
    } = await openPage(`<image-slider>${slides(5)}</image-slider>`, { head: '' });
    window.location.hash = 's2';
    await frames();
    await loadScript();
    expect(showing(element)).to.equal('2');
  });
});
