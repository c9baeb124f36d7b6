import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { refuseOwners, replaceOwn, type Contents } from './ledger.js';
import { galleryHtml, slideOf, slidesHtml } from './pages.js';
import type { Photo } from './photo.js';

/** The last is for a page of the owner's that shows `slides.json`. */
const LIBRARY_FILES = [
  'image-slider.js',
  'image-slider.css',
  'image-slider.lightbox.js',
  'image-slider.data.js',
];

function library(): Contents {
  const { resolve } = createRequire(import.meta.url);
  return Object.fromEntries(
    LIBRARY_FILES.map((file) => [
      file,
      readFileSync(resolve(`image-slider-element/dist/cdn/${file}`), 'utf8'),
    ]),
  );
}

function pages(title: string, photos: Photo[], base = ''): Contents {
  // A space would end an address in a `srcset`.
  const prefix = base
    .trim()
    .replace(/\s/g, encodeURIComponent)
    .replace(/(?<=[^/])$/, '/');
  const slides = photos.map((photo) => slideOf(photo, prefix));
  return {
    'slides.json': `${JSON.stringify(slides, null, 2)}\n`,
    'slides.html': slidesHtml(slides),
    'index.html': galleryHtml(
      title,
      photos.map((photo) => slideOf(photo, '')),
    ),
  };
}

/** @throws When writing the gallery would replace a file of the owner's. */
export function checkGallery(out: string): void {
  refuseOwners(out, [...LIBRARY_FILES, ...Object.keys(pages('', []))], library());
}

export function writeGallery(out: string, title: string, photos: Photo[], base?: string): void {
  replaceOwn(out, { ...library(), ...pages(title, photos, base) });
}
