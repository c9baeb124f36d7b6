import { expect } from '@open-wc/testing';
import * as fc from 'fast-check';
import { openPage } from '../support/document.js';
import { frames, times, until } from '../support/page.js';

const ENTRIES = ['data', 'effects', 'embeds', 'lightbox', 'locales', 'nested', 'rows', 'scroll', 'sync']
  .map((name) => `/src/features/${name}/index.ts`)
  .concat('/src/index.ts');

const list = (count) => `<ul>${times(count, (at) => `<li style="height:40px">${at}</li>`)}</ul>`;
// In each of these, two add-ons have a say.
const SLIDERS = `
  <image-slider ticker speed="0.01" columns="3" slide-selector="li">${list(60)}</image-slider>
  <image-slider rows="2" columns="2" slide-selector="li" lang="de" lightbox zoomable>${list(9)}</image-slider>
  <image-slider id="counted" slide-count="500" rows="2" snap="none">
    ${times(2, (at) => `<p data-index="${at}" style="height:40px;margin:0">${at}</p>`)}
  </image-slider>
  <image-slider effect="coverflow" slide-selector="li" sync="counted">${list(5)}</image-slider>`;

async function resultOf(order) {
  const { iframe, page, window } = await openPage('');
  // The sliders come before the last import, which they then take up late.
  for (const entry of order.slice(0, -1)) await window.eval(`import('${entry}')`);
  window.console.warn = () => {};
  page.body.innerHTML = SLIDERS;
  await window.eval(`import('${order.at(-1)}')`);
  await until(() => !page.querySelector('image-slider:not(:state(drawn))'));
  await frames(4);
  const result = [...page.querySelectorAll('image-slider')].map((slider) => ({
    pages: slider.pageCount,
    height: slider.offsetHeight,
    buttons: [...slider.shadowRoot.querySelectorAll('button')].map(({ ariaLabel }) => ariaLabel),
    shown: slider.slides.filter((slide) => slide.checkVisibility({ visibilityProperty: true })).length,
  }));
  iframe.remove();
  return result;
}

describe('the order of imports', () => {
  it('changes nothing', async function () {
    this.timeout(120_000);
    const expected = await resultOf(ENTRIES);
    expect(expected.map(({ pages }) => pages)).to.eql([60, 3, 250, 5]);
    const shuffled = fc.sample(fc.shuffledSubarray(ENTRIES, { minLength: ENTRIES.length }), {
      seed: 3,
      numRuns: 4,
    });
    for (const order of [ENTRIES.toReversed(), ...shuffled]) {
      expect(await resultOf(order), `${order}`).to.eql(expected);
    }
  });
});
