import type { Photo } from './photo.js';
import { GALLERY_SCRIPT } from './slider-files.js';

/** An entry of `slides.json`. Pages store these, so a key may be added but never changed. */
export interface Slide {
  src: string;
  srcset: string;
  width: number;
  height: number;
  alt: string;
  caption?: string;
  placeholder: string;
  thumbnail: string;
}

export interface GalleryOptions {
  /** Empty, or with a slash at its end. */
  base: string;
  title: string;
  lang: string;
}

/** A tile is square, so a landscape in it is wider than it. */
const GRID_SIZES = '(min-width: 1024px) 36vw, (min-width: 640px) 50vw, 75vw';
const TILES_IN_SIGHT = 8;
const USUAL_WIDTH = 1280;
const RIGHT_TO_LEFT = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

/** Braces too, which a template that the slides are pasted into would run. */
const escape = (text: unknown): string =>
  `${text}`.replace(/[&<>"'{}]/g, (character) => `&#${character.charCodeAt(0)};`);

const attributes = (values: object): string =>
  Object.entries(values)
    .map(([name, value]) => `${name}="${escape(value)}"`)
    .join(' ');

export function slideOf({ name, widths, height, colour, alt, caption }: Photo, base: string): Slide {
  const at = (width: number): string => `${base}images/${name}-${width}.webp`;
  return {
    src: at(widths.findLast((width) => width <= USUAL_WIDTH)!),
    srcset: widths.map((width) => `${at(width)} ${width}w`).join(', '),
    width: widths.at(-1)!,
    height,
    alt,
    ...(caption && { caption }),
    placeholder: colour,
    thumbnail: at(widths[0]!),
  };
}

function slideHtml(slide: Slide, sizes: string, isEager: boolean, id?: string): string {
  const { src, srcset, width, height, alt, caption, placeholder, thumbnail } = slide;
  const loading = isEager ? 'eager' : 'lazy';
  const image = { src, srcset, sizes, width, height, alt, loading, style: `background:${placeholder}` };
  const text = caption ? `<p slot="caption">${escape(caption)}</p>` : '';
  return `<slider-slide ${attributes({ ...(id && { id }), thumbnail })}><img ${attributes(image)}>${text}</slider-slide>\n`;
}

export const slidesHtml = (slides: Slide[]): string =>
  slides.map((slide, at) => slideHtml(slide, '100vw', at === 0)).join('');

/** A tile's `id` is its picture's name, so a link to a photo holds when others come and go. */
function tilesHtml(photos: Photo[], base: string): string {
  const copies = new Map<string, number>();
  return photos
    .map((photo, at) => {
      const copy = (copies.get(photo.name) ?? 0) + 1;
      copies.set(photo.name, copy);
      const id = copy > 1 ? `${photo.name}-${copy}` : photo.name;
      return slideHtml(slideOf(photo, base), GRID_SIZES, at < TILES_IN_SIGHT, id);
    })
    .join('');
}

export function galleryHtml(photos: Photo[], { base, title, lang }: GalleryOptions): string {
  // A host may serve the page at `/photos`, with no slash, where relative addresses lead out of the folder.
  // A base that is itself relative is meant for another page.
  const folder = /^(\/|https?:)/i.test(base) ? base : '';
  const { script = '' } = new Intl.Locale(lang).maximize();
  return `<!doctype html>
<html ${attributes({ lang, ...(RIGHT_TO_LEFT.includes(script) && { dir: 'rtl' }) })}>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${escape(folder)}image-slider.css">
<script src="${escape(folder + GALLERY_SCRIPT)}" defer></script>
<style>
  :root { color-scheme: light dark; font-family: system-ui, sans-serif; }
  body { max-width: 100rem; margin: auto; padding: clamp(0.75rem, 3vw, 2.5rem); }
  h1 { margin: 0.25em 0 0.75em; font-size: clamp(1.5rem, 4vw, 2.5rem); letter-spacing: -0.02em; }
  image-slider { --slider-aspect-ratio: 1; --slider-gap: clamp(0.25rem, 1vw, 0.75rem); }
  /* The lightbox shows the captions. */
  slider-slide > [slot='caption'], slider-slide::part(caption) { display: none; }
</style>
<main>
<h1>${escape(title)}</h1>
<image-slider layout="grid" columns="2 sm:3 lg:4" lightbox lightbox-tools="zoom thumbnails fullscreen slideshow share" hash aria-label="${escape(title)}">
${tilesHtml(photos, folder)}</image-slider>
</main>
</html>
`;
}
