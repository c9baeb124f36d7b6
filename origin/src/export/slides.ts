// The slides for a page of the owner's: `slides.json` and `slides.html`.
import { attributes, escape } from './html.js';
import { PANORAMA_SHAPE, type Photo, type Picture } from './photo.js';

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
  album?: string;
}

const USUAL_WIDTH = 1280;
const THUMBNAIL_HEIGHT = 100;

export const shapeOf = ({ widths, height }: Picture): number => widths.at(-1)! / height;

/** A thumbnail shows only the middle of a panorama, so there it is the height that must do. */
function thumbnailWidthOf(picture: Picture): number {
  const shape = shapeOf(picture);
  const least = shape < PANORAMA_SHAPE ? 0 : Math.min(shape * THUMBNAIL_HEIGHT, USUAL_WIDTH);
  return picture.widths.find((width) => width >= least) ?? picture.widths.at(-1)!;
}

export const addressOf = ({ name }: Picture, width: number, base: string): string =>
  `${base}images/${name}-${width}.webp`;

export const usualWidthOf = ({ widths }: Picture): number =>
  widths.findLast((width) => width <= USUAL_WIDTH)!;

export function slideOf(photo: Photo, base: string): Slide {
  const { widths, height, colour, alt, caption, album } = photo;
  const at = (width: number): string => addressOf(photo, width, base);
  return {
    src: at(usualWidthOf(photo)),
    srcset: widths.map((width) => `${at(width)} ${width}w`).join(', '),
    width: widths.at(-1)!,
    height,
    alt,
    ...(caption && { caption }),
    placeholder: colour,
    thumbnail: at(thumbnailWidthOf(photo)),
    ...(album && { album }),
  };
}

function slideHtml(slide: Slide, at: number): string {
  const { src, srcset, width, height, alt, caption, placeholder, thumbnail } = slide;
  const loading = at ? 'lazy' : 'eager';
  const image = {
    src,
    srcset,
    sizes: '100vw',
    width,
    height,
    alt,
    loading,
    style: `background:${placeholder}`,
  };
  const text = caption ? `<p slot="caption">${escape(caption)}</p>` : '';
  return `<slider-slide ${attributes({ thumbnail })}><img ${attributes(image)}>${text}</slider-slide>\n`;
}

export const slidesHtml = (slides: Slide[]): string => slides.map(slideHtml).join('');
