import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { decodeHTML } from 'entities';
import type { GalleryOptions } from './export-options.js';
import { galleryHtml } from './gallery-page.js';
import { refuseOwners, replaceOwn, type Contents } from './ledger.js';
import type { Photo } from './photo.js';
import type { Tile } from './places.js';
import { GALLERY_SCRIPT, isGalleryFile } from './slider-files.js';
import { slideOf, slidesHtml, type Slide } from './slides.js';

function library(): Contents {
  const folder = dirname(createRequire(import.meta.url).resolve(`#slider/${GALLERY_SCRIPT}`));
  const files = readdirSync(folder);
  return Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}

function pages(tiles: Tile[], options: GalleryOptions): Contents {
  const slides = tiles.map(({ photo }) => slideOf(photo, options.base));
  return {
    'slides.json': `${JSON.stringify(slides, null, 2)}\n`,
    'slides.html': slidesHtml(slides),
    'index.html': galleryHtml(tiles, options),
  };
}

/** @throws When writing the gallery would replace a file of the owner's. */
export function checkGallery(out: string): void {
  const files = library();
  refuseOwners(out, [...Object.keys(files), 'slides.json', 'slides.html', 'index.html'], files);
}

function photoOf({ src, srcset, height, placeholder, alt, caption = '', album }: Slide): Photo {
  const [, name = ''] = /([\w-]+)-\d+\.webp$/.exec(src)!;
  const widths = srcset.match(/\d+(?=\.webp \d+w)/g)!.map(Number);
  return { name, widths, height, colour: placeholder, alt, caption, album };
}

function readIfThere(out: string, file: string): string | undefined {
  const path = join(out, file);
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}

const listedSlides = (out: string): Slide[] | undefined =>
  JSON.parse(readIfThere(out, 'slides.json') ?? 'null') ?? undefined;

/** What the gallery shows today, unless its list was deleted. `checkGallery` has shown the list to be an export's. */
export const listedPhotos = (out: string): Photo[] | undefined => listedSlides(out)?.map(photoOf);

/** The options of a site that has no memory of them, as in formats 1 and 2. */
export function optionsOfPages(out: string, defaultTitle: string): Partial<GalleryOptions> {
  const page = readIfThere(out, 'index.html') ?? '';
  const title = decodeHTML(/<title>([^<]*)/.exec(page)?.[1] ?? '');
  const lang = /<html lang="([\w-]+)"/.exec(page)?.[1];
  const base = listedSlides(out)?.[0]?.src.replace(/images\/[^/]+$/, '');
  return { ...(title !== defaultTitle && { title }), ...(lang && { lang }), ...(base && { base }) };
}

export function writeGallery(out: string, tiles: Tile[], options: GalleryOptions): void {
  replaceOwn(out, { ...library(), ...pages(tiles, options) }, readdirSync(out).filter(isGalleryFile));
}
