import { expect } from '@open-wc/testing';
import { click } from '../../support/input.js';
import { frames, slider, times } from '../../support/page.js';
import { animationsOf, part, rect, settle } from '../../support/screen.js';
const sized = (side, ...sizes) =>
  times(sizes.length, (n) => `<div data-name="${n}" style="${side}:${sizes[n]}">${n}</div>`);

describe('auto-height', () => {
  it('animates to the slides in view, and follows their content', async () => {
    const element = await slider(
      'auto-height pagination="none" style="--slider-duration:60s"',
      sized('height', '100px', '300px'),
    );
    expect(rect(element).height).to.equal(100);
    await click(part(element, 'next'));
    expect(rect(element).height).to.be.below(200);
    expect(animationsOf(element).map(({ transitionProperty }) => transitionProperty)).to.contain('height');
    await settle(element);
    expect(rect(element).height).to.equal(300);
    element.slides[1].style.height = '80px';
    await frames();
    await settle(element);
    expect(rect(element).height).to.equal(80);
    element.autoHeight = false;
    await settle(element);
    expect(rect(element).height).to.equal(100);
  });
});
