import { expect } from '@open-wc/testing';
import sinon from 'sinon';
import { click, clickAt, hover, input, middleOf, unhover } from '../../support/input.js';
import { fakeTime, frames, once, record, slider, until } from '../../support/page.js';
import { playerIn } from '../../support/player.js';
import { part, rect, settle } from '../../support/screen.js';
import { seekableAddress } from '../../support/video.js';

const timed = (clip) => `<slider-slide interval="media" style="height:100px">${clip}</slider-slide>`;
const OTHERS = '<p>b</p><p>c</p><slider-progress></slider-progress>';

function progressOf(element) {
  const progress = element.querySelector('slider-progress');
  return rect(part(progress, 'bar')).width / rect(part(progress, 'track')).width;
}

describe('interval="media" with a video', () => {
  let address;
  before(async () => (address = await seekableAddress()));

  async function show(attributes = '', markup = (clip) => timed(clip) + OTHERS) {
    const clip = `<video muted playsinline width="64" height="36" src="${address}" ${attributes}></video>`;
    const element = await slider('autoplay interval="600s"', markup(clip));
    return { element, video: element.querySelector('video') };
  }
  const plays = (video) => until(() => !video.paused && video.currentTime > 0 && !video.seeking);

  for (const attributes of ['', 'autoplay', 'loop']) {
    it(`plays <video ${attributes}>, and moves on as it ends`, async () => {
      const { element, video } = await show(attributes);
      await plays(video);
      const changed = once(element, 'slider-change');
      video.currentTime = video.duration - 0.5;
      expect((await changed).detail).to.include({ index: 1, cause: 'autoplay' });
      expect(video.paused).to.be.true;
    });
  }

  it('keeps progress to the clip through a seek and a change of speed', async () => {
    const { element, video } = await show();
    const clock = record(element, 'slider-autoplay');
    await plays(video);
    for (const seconds of [45, 15]) {
      video.currentTime = seconds;
      await until(() => Math.abs(progressOf(element) - video.currentTime / video.duration) < 0.01);
    }
    video.playbackRate = 2;
    await until(() => Math.abs(clock.at(-1).duration - video.duration * 500) < 1);
  });

  it('pauses it for a hold and for a stop, and goes on from there', async () => {
    const { element, video } = await show();
    await plays(video);
    video.currentTime = 30;
    await hover(element.slides[0]);
    expect(video.paused).to.be.true;
    await unhover();
    await plays(video);
    await click(part(element, 'play'));
    expect(video.paused).to.be.true;
    await click(part(element, 'play'));
    await plays(video);
    expect(video.currentTime).to.be.at.least(30);
    await until(() => progressOf(element) > 0.49);
  });

  it('starts it over when the slide returns, and not while the slider is stopped', async () => {
    const { element, video } = await show('autoplay');
    await plays(video);
    for (const stopped of [false, true]) {
      video.currentTime = 30;
      element.next();
      await settle(element);
      expect(video.paused).to.be.true;
      if (stopped) element.pause();
      element.previous();
      await settle(element);
      expect(video.paused).to.equal(stopped);
      expect(video.currentTime).to.be.below(20);
    }
  });

  it('plays it on the last page, and stops after it', async () => {
    const { element, video } = await show('', (clip) => `<p>a</p>${timed(clip)}`);
    element.next();
    await settle(element);
    await plays(video);
    element.pause();
    element.play();
    expect([element.playing, element.index]).to.eql([true, 1]);
    video.currentTime = video.duration - 0.3;
    await until(() => !element.playing);
    element.play();
    expect(element.index).to.equal(0);
  });

  it('keeps progress still while it has run out of data', async function () {
    const type = 'video/webm; codecs="vp8"';
    if (!window.MediaSource?.isTypeSupported(type)) this.skip();
    const { element, video } = await show();
    await plays(video);
    const source = new MediaSource();
    video.src = URL.createObjectURL(source);
    await once(source, 'sourceopen');
    const buffer = source.addSourceBuffer(type);
    buffer.appendBuffer(await (await fetch(address)).arrayBuffer());
    await once(buffer, 'updateend');
    // Half of this clip never comes.
    source.duration = 120;
    const clock = record(element, 'slider-autoplay');
    await video.play();
    video.currentTime = 90;
    await until(() => clock.at(-1)?.state === 'held' && clock.at(-1).elapsed === 90_000);
    await frames(5);
    expect(progressOf(element)).to.be.closeTo(0.75, 0.001);
  });

  it('makes stories: a press holds the video, and quick taps do not stop the show', async () => {
    const { element, video } = await show('', (clip) => timed(clip) + timed('b') + timed('c'));
    Object.assign(element, { tap: 'sides', holdOn: 'press', wrap: true, arrows: 'none' });
    await hover(element.slides[0]);
    await plays(video);
    await input(['down'], ['rest', 600]);
    expect(video.paused).to.be.true;
    await input(['up']);
    expect([element.index, video.paused]).to.eql([0, false]);
    // Time stands still, so the taps are quick however busy the machine is.
    sinon.stub(performance, 'now').returns(performance.now());
    for (const index of [1, 2, 0]) {
      await clickAt(500, middleOf(element.slides[element.index])[1]);
      await settle(element);
      expect([element.index, element.playing]).to.eql([index, true]);
    }
    expect(video.paused).to.be.false;
  });

  for (const clip of [
    '<video muted src="/images/clips/broken"></video>',
    '<video muted><source src="/images/clips/broken"></video>',
    'Text',
  ]) {
    it(`gives ${clip} the slider's interval`, async () => {
      const element = await slider('autoplay interval="500"', timed(clip) + OTHERS);
      await until(() => element.index > 0);
    });
  }
});

describe('interval="media" with a player of another tag', () => {
  let time;
  beforeEach(() => (time = fakeTime()));

  async function show(attributes = '') {
    const element = await slider('autoplay', timed(`<test-player ${attributes}></test-player>`) + OTHERS);
    await frames();
    return { element, player: playerIn(element), clock: record(element, 'slider-autoplay') };
  }

  function expectMoveIn(element, milliseconds) {
    time.tick(milliseconds - 1);
    expect(element.index, 'too early').to.equal(0);
    time.tick(2);
    expect(element.index, 'too late').to.equal(1);
  }

  it('lasts as long as the clip, and says nothing while the two agree', async () => {
    const { element, player, clock } = await show();
    for (const seconds of [1, 2, 3, 4, 5, 6, 7]) {
      time.tick(1000);
      player.reach(seconds);
    }
    // The clip is late, and the clock waits for it.
    time.tick(3000);
    expect([element.index, clock]).to.eql([0, []]);
    player.reach(8);
    time.tick(1);
    expect(element.index).to.equal(1);
    expect(clock.at(-1)).to.eql({ state: 'running', duration: 5000, elapsed: 0 });
  });

  it('freezes progress while the clip buffers', async () => {
    const { element, player, clock } = await show();
    player.reach(2);
    player.tell('waiting');
    time.tick(9000);
    await frames();
    expect(clock.at(-1)).to.eql({ state: 'held', duration: 8000, elapsed: 2000 });
    expect(progressOf(element)).to.be.closeTo(0.25, 0.001);
    expect(player.paused).to.be.false;
    player.tell('playing');
    expect(clock.at(-1)).to.eql({ state: 'running', duration: 8000, elapsed: 2000 });
  });

  it('goes on without a clip that has stalled for ten seconds, not counting a hold', async () => {
    const { element, player } = await show();
    player.reach(2);
    const end = element.hold();
    time.tick(600_000);
    end();
    player.tell('waiting');
    expectMoveIn(element, 10_000);
    expect(player.paused).to.be.true;
  });

  for (const attributes of ['refusal="NotAllowedError"', 'stuck']) {
    it(`gives a clip with ${attributes} the slider's interval`, async () => {
      expectMoveIn((await show(attributes)).element, 5000);
    });
  }

  it("gives a live stream the slider's interval", async () => {
    const { element, player } = await show();
    player.duration = Infinity;
    player.tell('durationchange');
    expect(player.paused).to.be.false;
    expectMoveIn(element, 5000);
  });

  it('follows a refused clip that the visitor starts', async () => {
    const { element, player, clock } = await show('refusal="NotAllowedError"');
    player.refusal = null;
    await player.play();
    time.tick(6000);
    expect([element.index, clock.at(-1).duration]).to.eql([0, 8000]);
  });

  it('waits for a visitor who pauses it with its own controls', async () => {
    const { element, player, clock } = await show();
    player.controls = true;
    player.pause();
    element.hold()();
    time.tick(600_000);
    expect([element.index, player.paused, clock.at(-1).state]).to.eql([0, true, 'held']);
  });

  it('plays it again after the page has refused the move', async () => {
    const { element, player } = await show();
    element.addEventListener('slider-before-change', (event) => event.preventDefault(), { once: true });
    player.reach(8);
    time.tick(1);
    expect([element.index, player.paused, player.currentTime]).to.eql([0, false, 0]);
  });

  it('leaves no timer and no sound once the slider is removed', async () => {
    const { element, player } = await show();
    element.remove();
    expect([time.countTimers(), player.paused]).to.eql([0, true]);
  });

  it('does nothing on a slider that does not play', async () => {
    const element = await slider('', timed('<test-player></test-player>') + OTHERS);
    expect([element.slides[0].interval, playerIn(element).paused]).to.eql(['media', true]);
  });
});
