import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { embedAddress, isVideoSiteAddress } from '../../../src/model/embed-address.js';
import { RUNS } from './arbitraries.js';

const BASE = 'https://shop.example/chairs/';
const ID = 'aB3_x-9Zk0Q';
const PLAY = 'autoplay=1&playsinline=1';
const youTube = (options = '', id = ID) => `https://www.youtube-nocookie.com/embed/${id}?${options}${PLAY}`;
const vimeo = (options = '') => `https://player.vimeo.com/video/1234567?${options}dnt=1&${PLAY}`;

const VIDEOS = {
  [`https://www.youtube.com/watch?v=${ID}`]: youTube(),
  [`http://m.youtube.com/watch?app=desktop&v=${ID}&feature=share`]: youTube(),
  [`https://music.youtube.com/watch?v=${ID}`]: youTube(),
  [`https://youtu.be/${ID}?si=abc&utm_source=mail`]: youTube(),
  [` YouTu.be/${ID} `]: youTube(),
  [`www.youtube.com/watch?v=${ID}`]: youTube(),
  [`//www.youtube.com/embed/${ID}`]: youTube(),
  [`https://youtube.com/shorts/${ID}/`]: youTube(),
  [`https://www.youtube.com/live/${ID}`]: youTube(),
  [`https://www.youtube.com/v/${ID}`]: youTube(),
  [`https://youtu.be/${ID}?t=90`]: youTube('start=90&'),
  [`https://www.youtube.com/watch?v=${ID}&t=1h2m3s`]: youTube('start=3723&'),
  [`https://www.youtube.com/watch?v=${ID}#t=2m`]: youTube('start=120&'),
  [`https://youtu.be/${ID}&t=90`]: youTube('start=90&'),
  [`https://www.youtube.com/watch?v=${ID}?t=90`]: youTube('start=90&'),
  [`https://www.youtube.com/watch?feature=share&amp;v=${ID}&amp;t=90`]: youTube('start=90&'),
  [`https://www.youtube.com/watch?v=${ID}&t=soon`]: youTube(),
  [`https://www.youtube-nocookie.com/embed/${ID}?start=5&end=9&rel=0`]: youTube('start=5&end=9&rel=0&'),
  [`https://www.youtube.com/watch?v=${ID}&list=PL1`]: youTube('list=PL1&'),
  ...Object.fromEntries(
    ['WL', 'LL', 'FLabc', 'RDMMabc'].map((list) => [
      `https://www.youtube.com/watch?v=${ID}&list=${list}&index=3`,
      youTube(),
    ]),
  ),
  'https://www.youtube.com/playlist?list=PL1': youTube('list=PL1&', 'videoseries'),
  'https://vimeo.com/1234567': vimeo(),
  'vimeo.com/1234567?share=copy&fl=pl': vimeo(),
  'https://vimeo.com/channels/staffpicks/1234567': vimeo(),
  'https://vimeo.com/groups/shorts/videos/1234567': vimeo(),
  'https://vimeo.com/showcase/55/video/1234567': vimeo(),
  'https://vimeo.com/album/55/video/1234567': vimeo(),
  'https://vimeo.com/ondemand/film/1234567': vimeo(),
  'https://vimeo.com/manage/videos/1234567/8272103f6e': vimeo('h=8272103f6e&'),
  'https://vimeo.com/1234567/8272103f6e': vimeo('h=8272103f6e&'),
  'https://player.vimeo.com/video/1234567?h=8272103f6e&loop=1': vimeo('h=8272103f6e&loop=1&'),
  'https://player.vimeo.com/video/1234567?loop=1&amp;h=8272103f6e': vimeo('loop=1&h=8272103f6e&'),
  'https://vimeo.com/1234567#t=1m2s': `${vimeo()}#t=62s`,
  'https://vimeo.com/1234567?share=copy#t=12.5': `${vimeo()}#t=12s`,
  'https://vimeo.com/event/77/11f17392b8': `https://vimeo.com/event/77/embed/11f17392b8?dnt=1&${PLAY}`,
  'https://vimeo.com/showcase/55': `https://vimeo.com/showcase/55/embed?dnt=1&${PLAY}`,
};

test('each spelling of a video gives its private player', () => {
  for (const [address, player] of Object.entries(VIDEOS)) {
    assert.equal(embedAddress(address, BASE), player, address);
    assert.ok(isVideoSiteAddress(address, BASE), address);
    assert.equal(embedAddress(player), player, 'a player stays as it is');
  }
});

test("an option in the address wins over the slider's own", () => {
  assert.match(embedAddress('https://vimeo.com/1?dnt=0&autoplay=0'), /\?dnt=0&autoplay=0&playsinline=1$/);
});

test('any other page is framed as it is', () => {
  for (const address of [
    'https://maps.example/embed?t=5&si=1#here',
    'https://maps.example/a&b?next=/c?d&amp;e',
    'https://www.youtube.com/@someone',
    'https://www.youtube.com/watch?v=../../x',
    'https://vimeo.com/someone',
    `https://youtube.com.example/watch?v=${ID}`,
    'https://notvimeo.com/1234567',
  ]) {
    assert.equal(embedAddress(address, BASE), address);
    assert.equal(isVideoSiteAddress(address, BASE), false, address);
  }
  assert.equal(embedAddress('tour.html', BASE), `${BASE}tour.html`);
});

test('only http and https are framed', () => {
  const refused = ['javascript:alert(1)', ' JaVa\tScript:1', 'data:text/html,x', 'blob:https://a.example/1'];
  for (const address of [
    ...refused,
    'about:blank',
    'file:///film.html',
    'ftp://vimeo.com/1',
    'http://',
    ' ',
  ]) {
    assert.equal(embedAddress(address, BASE), undefined, address);
    assert.equal(isVideoSiteAddress(address, BASE), false, address);
  }
  const start = fc.constantFrom('', 'youtu.be/', 'https://vimeo.com/', 'javascript:', '//');
  fc.assert(
    fc.property(start, fc.string(), (head, tail) =>
      /^https?:\/\//.test(embedAddress(head + tail, BASE) ?? 'https://'),
    ),
    RUNS,
  );
});
