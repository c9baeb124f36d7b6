import { expect } from '@open-wc/testing';
import { frames, slider, until } from '../../support/page.js';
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
});
