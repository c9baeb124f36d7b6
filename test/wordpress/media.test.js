// Video, Audio and Embed blocks as slides.
import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { CHECKOUT } from '../package/support/shell.js';
import { addPlugin, block, images, publish, site, slider, useSite } from './support/posts.js';
import { readPost } from './support/visits.js';

useSite({ isInstalled: true });

it('keeps a Video block as long as its clip', async (test) => {
  copyFileSync(join(CHECKOUT, 'test/browser/support/minute.webm'), join(site.root, 'clip.webm'));
  const video = block(
    'video',
    {},
    `<figure class="wp-block-video"><video muted playsinline autoplay src="${site.url}/clip.webm"></video></figure>`,
  );
  const id = publish(slider({ autoplay: true, interval: '600s', 'whole-clips': true }, video + images()));
  const { visitor, page } = await readPost(test, id);
  await page.$eval('video', (clip) => (clip.playbackRate = clip.defaultPlaybackRate = 16));
  await visitor.waitFor(() => page.$eval('image-slider', ({ index }) => index), 1);
});

it('asks nothing of the site of an embedded video until it is pressed', async (test) => {
  const player = `${site.url}/player.html`;
  writeFileSync(join(site.root, 'player.html'), '<!doctype html><title>Player</title>');
  addPlugin(
    test,
    `add_filter('pre_oembed_result', fn () => '<iframe title="Tom &amp; Jerry" width="500" height="281" src="${player}"></iframe>');`,
  );
  const url = `${site.url}/watch`;
  const embed = block(
    'embed',
    { url, type: 'video' },
    `<figure class="wp-block-embed is-type-video"><div class="wp-block-embed__wrapper">\n${url}\n</div></figure>`,
  );
  const id = publish(slider({ 'embeds-wait': true }, embed + images()));
  const { visitor, page, requests, sizeOf } = await readPost(test, id);
  const play = await page.waitForSelector('slider-slide >>> [part~=embed-play]', { visible: true });
  const isAsked = () => requests.some((address) => address.startsWith(player));
  assert.deepEqual([isAsked(), await sizeOf('slider-slide')], [false, '645x430']);
  await visitor.reads('slider-slide', 'Tom & Jerry');
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, 'embed.png') });
  await play.click();
  await visitor.waitFor(isAsked, true);
  assert.deepEqual(visitor.complaints, []);
});
