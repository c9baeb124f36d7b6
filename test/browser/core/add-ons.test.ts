import { expect } from '@open-wc/testing';
import { frames, isBuilt, slider, takeWarnings, until, warnings } from '../support/page.js';
import { expectShowing, groupOf, rect } from '../support/screen.js';

// The CDN script fetches its add-ons instead, which test/site/add-ons.test.ts covers.
(isBuilt ? describe.skip : describe)('an add-on that a bundle lacks', () => {
  for (const [markup, message] of [
    ['<div><slider-slide>a</slider-slide><slider-slide>b</slider-slide></div>', 'around slides needs'],
    ['<slot>a</slot>', '<slot> around slides needs'],
  ]) {
    it(`leaves ${markup} as one slide, and says so`, async () => {
      const element = await slider('', markup);
      await until(() => warnings.length);
      await frames();
      expect([
        element.slides.length,
        groupOf(element.slides[0]).checkVisibility({ visibilityProperty: true }),
      ]).to.eql([1, true]);
      expect(takeWarnings().join()).to.contain(`${message} import 'image-slider-element/nested'`);
    });
  }

  it('is named in one warning, and taken up if it comes later', async () => {
    const element = await slider('effect="coverflow" columns="2"');
    await until(() => warnings.length);
    element.next();
    await expectShowing(element, '2 3');
    expect(takeWarnings()).to.eql([
      `<image-slider id="slider">: effect="coverflow" needs import 'image-slider-element/effects'.`,
    ]);
    await import('../../../src/features/effects/index.js');
    await expectShowing(element, '0 1 2 3 4');
    expect(rect(element.slides[2]).width).to.be.closeTo(324, 1);
  });
});
