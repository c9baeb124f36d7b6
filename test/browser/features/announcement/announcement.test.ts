import { expect } from '@open-wc/testing';
import { click } from '../../support/input.js';
import { fakeTime, frames, slider } from '../../support/page.js';
import { groupOf, part, speech } from '../../support/screen.js';

describe('the live region', () => {
  it("speaks the visitor's moves, and not autoplay, scripts or changes in slides", async () => {
    const time = fakeTime();
    const element = await slider('autoplay wrap');
    time.tick(5000);
    element.next();
    element.slides[3].setAttribute('label', 'Sunset');
    await frames();
    expect(speech(element).textContent).to.equal('');
    await click(part(element, 'next'));
    expect([speech(element).textContent, speech(element).ariaLive]).to.eql(['Sunset, 4 of 5', 'polite']);
    element.slides[0].textContent = 'tick';
    element.slides[4].remove();
    await frames();
    expect(speech(element).textContent).to.equal('Sunset, 4 of 5');
    expect(groupOf(element.slides[0]).closest('[aria-live]')).to.be.null;
  });

  it('follows `announce`, and speaks pages when several slides are in view', async () => {
    const element = await slider('announce="assertive" columns="2"');
    await click(part(element, 'next'));
    expect([speech(element).textContent, speech(element).ariaLive]).to.eql(['Page 2 of 3', 'assertive']);
    element.announce = 'off';
    await click(part(element, 'next'));
    expect(speech(element).textContent).to.equal('');
  });
});
