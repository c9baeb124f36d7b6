// The image bytes that a phone downloads for the demo's hero.
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { visitPhoto } from './long-lists.js';

const HERO = [
  'summit-sunset.jpg',
  'autumn-ridge.jpg',
  'dandelions.jpg',
  'mountain-trail.jpg',
  'forest-stream.jpg',
];
const PHOTOS_FOLDER = fileURLToPath(new URL('../../photos', import.meta.url));
const QUIET_MS = 1000;

let origin;

async function loadOrigin() {
  const { createImageOrigin } = await import('../../origin/dist/index.js');
  return createImageOrigin({ root: PHOTOS_FOLDER, base: '/media', cacheBytes: 0 });
}

const fromOrigin = async (request) => (await (origin ??= loadOrigin()))(request);

const fromFolder = async ({ url }) =>
  new Response(await readFile(join(PHOTOS_FOLDER, basename(url))), {
    headers: { 'content-type': 'image/jpeg', 'cache-control': 'max-age=600' },
  });

export function heroPage({ density, imageBase }) {
  const slides = HERO.map(
    (file) => `<slider-slide src="${imageBase ? '' : '/media/'}${file}" alt="${file}"></slider-slide>`,
  );
  return {
    device: {
      viewport: { width: 390, height: 844 },
      deviceScaleFactor: density,
      isMobile: true,
      hasTouch: true,
    },
    fullWidth: true,
    markup: `<image-slider aria-label="Hero" wrap ${imageBase ? 'image-base="/media"' : ''}>${slides.join('')}</image-slider>`,
    media: imageBase ? fromOrigin : fromFolder,
  };
}

/** The neighbours load ahead, some only after the photo in view, and they count too. */
async function downloaded(tab) {
  const isLoading = () => tab.run(() => !!document.querySelector('slider-slide:state(loading)'));
  let count;
  do {
    count = tab.servedFrom('media').length;
    await sleep(QUIET_MS);
  } while ((await isLoading()) || tab.servedFrom('media').length > count);
  const replies = tab.servedFrom('media');
  return { replies, bytes: replies.reduce((sum, { body }) => sum + body.length, 0) };
}

export async function phoneBytes(tab) {
  await tab.load();
  await tab.run(visitPhoto, 0);
  const first = await downloaded(tab);
  const pixels = await tab.run(() => {
    const image = document.querySelector('slider-slide').shadowRoot.querySelector('img');
    return `${image.naturalWidth}x${image.naturalHeight}`;
  });
  for (const index of HERO.keys()) await tab.run(visitPhoto, index);
  const all = await downloaded(tab);
  return {
    'first load B': first.bytes,
    'first load requests': first.replies.length,
    'all five B': all.bytes,
    'all five requests': all.replies.length,
    types: [...new Set(all.replies.map(({ type }) => type))].sort().join(' '),
    'first photo px': pixels,
  };
}
