import { expect } from '@open-wc/testing';
import { click, hover, unhover } from '../../support/input.js';
import { boxes, frames, mount, slider, times, until } from '../../support/page.js';
import { dots, part, rect } from '../../support/screen.js';

describe('arrows and icons', () => {
  it('shows arrows="hover" under the mouse and on focus', async () => {
    const element = await slider('arrows="hover"');
    const isShown = () => part(element, 'next').checkVisibility({ opacityProperty: true });
    expect(isShown()).to.be.false;
    await hover(element);
    await until(isShown);
    await unhover();
    await until(() => !isShown());
    dots(element)[0].focus();
    await until(isShown);
  });

  it('leaves out what is switched off', async () => {
    const element = await slider('arrows="none" pagination="none"');
    expect([part(element, 'next'), dots(element), rect(element).height]).to.eql([undefined, [], 100]);
  });

  it('lays pagination and the play button on the slides with overlay', async () => {
    const element = await slider('autoplay');
    const tops = () =>
      ['play', 'pagination'].map((name) => rect(part(element, name)).top >= rect(element.slides[0]).bottom);
    expect(tops()).to.eql([true, true]);
    element.overlay = true;
    await frames();
    expect([...tops(), rect(element).height]).to.eql([false, false, 100]);
  });

  it('takes icons from slots', async () => {
    const names = ['previous', 'next', 'play', 'pause'];
    const element = await slider(
      'autoplay',
      boxes(3) + times(4, (n) => `<b slot="${names[n]}-icon">${names[n]}</b>`),
    );
    const shown = () =>
      [...element.querySelectorAll('b')]
        .filter((icon) => icon.checkVisibility())
        .map((icon) => icon.textContent);
    expect(shown()).to.eql(['previous', 'next', 'pause']);
    await click(element.querySelector('[slot=pause-icon]'));
    expect(shown()).to.eql(['previous', 'next', 'play']);
  });

  it('can be themed by properties and parts', async () => {
    const element =
      await mount(`<style>image-slider { --slider-accent: #f00; --slider-control-color: #0f0; --slider-control-background: #00f; --slider-radius: 9px }
      image-slider::part(dot-current) { margin: 7px }</style><image-slider>${boxes(3)}</image-slider>`);
    const [arrow, dot] = [part(element, 'next'), part(element, 'dot-current')];
    expect([
      getComputedStyle(dot, '::before').backgroundColor,
      getComputedStyle(arrow).color,
      getComputedStyle(arrow).backgroundColor,
      getComputedStyle(dot).margin,
      getComputedStyle(element.slides[0]).borderRadius,
    ]).to.eql(['rgb(255, 0, 0)', 'rgb(0, 255, 0)', 'rgb(0, 0, 255)', '7px', '9px']);
  });
});
