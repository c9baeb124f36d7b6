import { expect } from '@open-wc/testing';
import { isBuilt, slider, takeWarnings, until, warnings } from '../support/page.js';
import { expectShowing, rect } from '../support/screen.js';

// The CDN script fetches its add-ons instead, which test/site/add-ons.test.ts covers.
(isBuilt ? describe.skip : describe)('an add-on that a bundle lacks', () => {
  it('is named in one warning, and taken up if it comes later', async () => {
    const element = await slider('effect="coverflow" columns="2"');
    await until(() => warnings.length);
    element.next();
    await expectShowing(element, '2 3');
    expect(takeWarnings()).to.eql([
      `<image-slider id="slider">: effect="coverflow" needs import 'image-slider-element/effects'.`,
    ]);
    await import('../../../src/add-ons/effects.js');
    await expectShowing(element, '0 1 2 3 4');
    expect(rect(element.slides[2]).width).to.be.closeTo(324, 1);
  });
});
