import { expect } from '@open-wc/testing';
import '../../../../src/features/effects/index.js';
import '../../../../src/features/nested/index.js';
import { frames, slider, times } from '../../support/page.js';
import { settle } from '../../support/screen.js';

const figures = times(
  5,
  (n) => `<figure><div style="height:150px;background:teal"></div><figcaption>${n}</figcaption></figure>`,
);
const cards = times(5, (n) => `<div><svg height="150"></svg><p class="caption">${n}</p></div>`);
const slides = times(
  5,
  (n) => `<slider-slide style="height:150px"><p slot="caption">${n}</p></slider-slide>`,
);

/** The captions that can be seen, once they have faded. */
async function captionsOf(element) {
  await settle(element);
  const captions = [...element.querySelectorAll('figcaption,[slot=caption],.caption')];
  for (const caption of captions)
    for (const fade of (caption.slot ? caption.assignedSlot : caption).getAnimations()) fade.finish();
  await frames(1);
  const isSeen = (caption) => caption.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  return captions.filter(isSeen).map(({ textContent }) => textContent);
}

describe('a stack of slides', () => {
  for (const [attributes, markup] of [
    ['effect="cards"', figures],
    ['effect="cards" orientation="vertical"', slides],
    ['effect="cards" dir="rtl"', cards],
    ['effect="coverflow" wrap', slides],
    ['effect="coverflow" slide-selector="figure"', `<div>${figures}</div>`],
  ]) {
    it(`shows the caption of the current one alone [${attributes}]`, async () => {
      const element = await slider(`index="2" ${attributes}`, markup);
      expect(await captionsOf(element)).to.eql(['2']);
      element.next();
      expect(await captionsOf(element)).to.eql(['3']);
      Object.assign(element, { effect: 'slide', columns: '5' });
      expect(await captionsOf(element)).to.have.length(5);
    });
  }

  it('leaves their text to cards that have a background', async () => {
    const markup = cards.replaceAll('<div>', '<div style="background:teal">');
    expect(await captionsOf(await slider('effect="cards" index="2"', markup))).to.have.length(5);
  });
});
