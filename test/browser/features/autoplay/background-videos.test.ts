import { expect } from '@open-wc/testing';
import { click, hover } from '../../support/input.js';
import { boxes, devTools, frames, itWithDevTools, slider, until } from '../../support/page.js';
import { part, settle } from '../../support/screen.js';

const VIDEO =
  '<video autoplay loop muted width="64" height="36" src="/test/browser/support/minute.webm"></video>';

async function show(attributes = 'autoplay interval="600s"') {
  const element = await slider(
    attributes,
    boxes(3, () => VIDEO),
  );
  const videos = [...element.querySelectorAll('video')];
  await until(() => videos[0].readyState > 2);
  await frames();
  return { element, videos, playing: () => videos.flatMap(({ paused }, at) => (paused ? [] : at)).join() };
}

describe('a looping background video', () => {
  it('stops and starts with the pause button, and goes on through a hold', async () => {
    const { element, playing } = await show();
    await hover(element);
    await until(() => playing() === '0');
    await click(part(element, 'play'));
    expect(playing()).to.equal('');
    element.next();
    await settle(element);
    expect(playing()).to.equal('');
    await click(part(element, 'play'));
    expect(playing()).to.equal('1');
  });

  it('goes on when the show reaches its last page', async () => {
    const { element, playing } = await show();
    element.goTo(2);
    await settle(element);
    expect([element.playing, playing()]).to.eql([false, '2']);
    element.pause();
    await frames();
    expect(playing()).to.equal('');
  });

  it('can still be played by the page while the slider is stopped', async () => {
    const { element, videos, playing } = await show();
    element.pause();
    await frames();
    await videos[0].play();
    await frames();
    expect(playing()).to.equal('0');
  });

  it('stays stopped when it gets its address late', async () => {
    const { element, videos, playing } = await show();
    element.pause();
    await frames();
    videos[0].src += '?late';
    await until(() => videos[0].readyState > 3);
    await frames();
    expect(playing()).to.equal('');
  });

  it('is left alone by a slider with no autoplay', async () => {
    const { element, playing } = await show('');
    element.pause();
    await until(() => playing() === '0');
    await frames();
    expect(playing()).to.equal('0');
  });

  itWithDevTools('does not start under reduced motion, until the visitor presses play', async () => {
    const emulate = (value) =>
      devTools('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value }] });
    await emulate('reduce');
    try {
      const { element, videos, playing } = await show();
      expect([playing(), videos[0].played.length]).to.eql(['', 0]);
      await click(part(element, 'play'));
      expect(playing()).to.equal('0');
    } finally {
      await emulate('');
    }
  });

  it('has a pause button on a slider of one page, which takes no room', async () => {
    const element = await slider(
      'autoplay',
      boxes(1, () => VIDEO),
    );
    const video = element.querySelector('video');
    await until(() => !video.paused);
    expect(element.offsetHeight).to.equal(100);
    await click(part(element, 'play'));
    expect(video.paused).to.be.true;
    video.loop = false;
    element.interval = 9000;
    await until(() => !part(element, 'play'));
  });

  itWithDevTools('stops with the show when reduced motion is turned on', async () => {
    const { element, playing } = await show();
    await until(() => playing() === '0');
    try {
      await devTools('Emulation.setEmulatedMedia', {
        features: [{ name: 'prefers-reduced-motion', value: 'reduce' }],
      });
      await until(() => !element.playing && playing() === '');
    } finally {
      await devTools('Emulation.setEmulatedMedia', { features: [] });
    }
  });
});
