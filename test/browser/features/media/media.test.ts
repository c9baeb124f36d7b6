import { expect } from '@open-wc/testing';
import '../../../../src/features/lightbox/index.js';
import { boxes, fakeTime, frames, record, slider, until } from '../../support/page.js';
import { playerIn } from '../../support/player.js';
import { settle } from '../../support/screen.js';
import { clip } from '../../support/video.js';

describe('media', () => {
  it('pauses in a slide that leaves, and starts again if it starts by itself', async () => {
    const element = await slider('columns="2"', 4);
    const [selfStarting, plain, later] = [clip(true), clip(), clip(true)];
    [selfStarting, plain, later].forEach((video, index) => element.slides[index].append(video));
    await plain.play();
    await until(() => !selfStarting.paused && later.readyState > 2);
    await frames();
    const playing = () => [selfStarting, plain, later].map(({ paused }) => !paused);
    expect(playing()).to.eql([true, true, false]);
    element.next();
    await settle(element);
    expect(playing()).to.eql([false, false, true]);
    element.previous();
    await settle(element);
    expect(playing()).to.eql([true, false, false]);
  });

  it('pauses in a slide that is hidden', async () => {
    const element = await slider();
    const video = element.slides[0].appendChild(clip());
    await video.play();
    await frames();
    element.slides[0].hidden = true;
    await frames();
    expect(video.paused).to.be.true;
  });

  it('pauses when the lightbox covers it, unless it loops', async () => {
    const element = await slider(
      'lightbox',
      boxes(2, () => '<img src="/photos/espresso.jpg" alt="" width="60" height="40">'),
    );
    const [film, background] = [clip(), Object.assign(clip(), { loop: true })];
    element.slides[0].append(film, background);
    await Promise.all([film.play(), background.play()]);
    await frames();
    const opened = record(element, 'slider-lightbox');
    element.openLightbox();
    await until(() => opened.length);
    const paused = [film.paused, background.paused];
    element.closeLightbox();
    await until(() => opened.length > 1);
    expect(paused).to.eql([true, false]);
  });
});

describe('a player of another tag', () => {
  const PLAYERS = boxes(3, () => '<test-player></test-player>');

  it('is waited for, and paused when its slide leaves', async () => {
    const element = await slider('autoplay interval="600s"', PLAYERS);
    const clock = record(element, 'slider-autoplay');
    const player = playerIn(element);
    await player.play();
    await until(() => clock.at(-1)?.state === 'held');
    element.next();
    await settle(element);
    expect([player.paused, clock.at(-1).state]).to.eql([true, 'running']);
    await player.play();
    expect(player.paused, 'out of view').to.be.true;
  });

  it('is not waited for once it has stalled for ten seconds, and is again when it goes on', async () => {
    const time = fakeTime();
    const element = await slider('autoplay interval="600s"', PLAYERS);
    const clock = record(element, 'slider-autoplay');
    const player = playerIn(element);
    await player.play();
    await until(() => clock.at(-1)?.state === 'held');
    const stateAfter = (event, readyState, ms) => {
      Object.assign(player, { readyState }).tell(event);
      time.tick(ms);
      return clock.at(-1).state;
    };
    expect(stateAfter('waiting', 2, 9000)).to.equal('held');
    expect(stateAfter('playing', 4, 60_000)).to.equal('held');
    expect(stateAfter('waiting', 2, 10_000)).to.equal('running');
    expect(stateAfter('playing', 4, 0)).to.equal('held');
  });

  it('is noticed if it was playing before the slider was there', async () => {
    const element = await slider('', PLAYERS);
    const player = playerIn(element);
    player.paused = false;
    player.reach(1);
    element.next();
    await settle(element);
    expect(player.paused).to.be.true;
  });
});
