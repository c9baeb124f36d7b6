import type { Photo } from './photo.js';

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

/** A tile is square, so a landscape in it is wider than it. */
const GRID_SIZES = '(min-width: 1024px) 36vw, (min-width: 640px) 50vw, 75vw';
const TILES_IN_SIGHT = 8;
const USUAL_WIDTH = 1280;

/** Braces too, which a template that the slides are pasted into would run. */
const escape = (text: unknown): string =>
  `${text}`.replace(/[&<>"'{}]/g, (character) => `&#${character.charCodeAt(0)};`);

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

/** `eager` is how many load at once. */
export const slidesHtml = (slides: Slide[], sizes = '100vw', eager = 1): string =>
  slides
    .map(({ src, srcset, width, height, alt, caption, placeholder, thumbnail }, at) => {
      const loading = at < eager ? 'eager' : 'lazy';
      const image = { src, srcset, sizes, width, height, alt, loading, style: `background:${placeholder}` };
      const attributes = Object.entries(image).map(([name, value]) => `${name}="${escape(value)}"`);
      const text = caption ? `<p slot="caption">${escape(caption)}</p>` : '';
      return `<slider-slide thumbnail="${escape(thumbnail)}"><img ${attributes.join(' ')}>${text}</slider-slide>\n`;
    })
    .join('');

export const galleryHtml = (title: string, slides: Slide[]): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="image-slider.css">
<script src="image-slider.js" defer></script>
<script src="image-slider.lightbox.js" defer></script>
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
<image-slider layout="grid" columns="2 sm:3 lg:4" lightbox aria-label="${escape(title)}">
${slidesHtml(slides, GRID_SIZES, TILES_IN_SIGHT)}</image-slider>
</main>
</html>
`;
