import { expect } from '@open-wc/testing';
import { press } from '../../support/input.js';
import { itWithDevTools, mount, stage, times } from '../../support/page.js';
import { rect, screenshot } from '../../support/screen.js';

describe('a video with focus', () => {
  itWithDevTools('has a ring of two tones within its slide', async () => {
    const element = await mount(
      `<button>Before</button><image-slider arrows="none">${times(2, () => '<video controls style="background:#888"></video>')}</image-slider>`,
    );
    stage.querySelector('button').focus();
    await press('Tab');
    const { left, top } = rect(element);
    const pixel = await screenshot();
    expect([pixel(left + 1, top + 50), pixel(left + 3, top + 50)]).to.eql([
      [0, 0, 0],
      [255, 255, 255],
    ]);
  });
});
