import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { refuseOwners, replaceOwn, type Contents } from './ledger.js';
import { galleryHtml, slideOf, slidesHtml, type GalleryOptions } from './pages.js';
import type { Photo } from './photo.js';
import { GALLERY_SCRIPT } from './slider-files.js';

function library(): Contents {
  const folder = dirname(createRequire(import.meta.url).resolve(`#slider/${GALLERY_SCRIPT}`));
  const files = readdirSync(folder);
  return Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}

function pages(photos: Photo[], options: GalleryOptions): Contents {
  const slides = photos.map((photo) => slideOf(photo, options.base));
  return {
    'slides.json': `${JSON.stringify(slides, null, 2)}\n`,
    'slides.html': slidesHtml(slides),
    'index.html': galleryHtml(photos, options),
  };
}

/** @throws When writing the gallery would replace a file of the owner's. */
export function checkGallery(out: string): void {
  const files = library();
  refuseOwners(out, [...Object.keys(files), 'slides.json', 'slides.html', 'index.html'], files);
}

/** Those of `photos` that the gallery shows today, in its order. All of them, if its list was deleted. */
export function stillListed(out: string, photos: Photo[]): Photo[] {
  const path = join(out, 'slides.json');
  if (!photos.length || !existsSync(path)) return photos;
  const list = readFileSync(path, 'utf8');
  const placeOf = ({ name }: Photo): number => list.indexOf(`images/${name}-`);
  return photos.filter((photo) => placeOf(photo) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
}

export function writeGallery(out: string, photos: Photo[], options: GalleryOptions): void {
  replaceOwn(out, { ...library(), ...pages(photos, options) });
}
