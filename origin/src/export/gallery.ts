import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { refuseOwners, replaceOwn, type Contents } from './ledger.js';
import { galleryHtml, slideOf, slidesHtml, type GalleryOptions, type Slide } from './pages.js';
import type { Photo } from './photo.js';
import { GALLERY_SCRIPT, isGalleryFile } from './slider-files.js';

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

function photoOf({ src, srcset, height, placeholder, alt, caption = '' }: Slide): Photo {
  const [, name = ''] = /([\w-]+)-\d+\.webp$/.exec(src)!;
  const widths = srcset.match(/\d+(?=\.webp \d+w)/g)!.map(Number);
  return { name, widths, height, colour: placeholder, alt, caption };
}

/** What the gallery shows today, unless its list was deleted. `checkGallery` has shown the list to be an export's. */
export function listedPhotos(out: string): Photo[] | undefined {
  const path = join(out, 'slides.json');
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Slide[]).map(photoOf) : undefined;
}

export function writeGallery(out: string, photos: Photo[], options: GalleryOptions): void {
  replaceOwn(out, { ...library(), ...pages(photos, options) }, readdirSync(out).filter(isGalleryFile));
}
