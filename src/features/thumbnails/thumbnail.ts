import { askAgain } from '../../dom/ask-again.js';
import { sizedSource } from '../../dom/image-source.js';
import { type PictureAttribute, pictureAttribute } from '../../dom/lazy-loaders.js';
import { chosenSrcsetOf, shownPicturesOf } from '../../dom/shown-picture.js';
import { findIn } from '../../dom/slides.js';
import { address } from '../../model/values.js';
import type { Host } from '../../core/feature.js';

/** In CSS pixels. */
export interface Box {
  width: number;
  height: number;
}

export interface Picture {
  holder: Element;
  src: string;
  srcset: string;
}

/** The usual shape of a photo, and just larger than a thumbnail of the default size. */
export const DEFAULT_BOX: Box = { width: 80, height: 53.5 };
/** Thumbnails are tiny, so every screen gets those that are sharp on most. */
const DENSITY = 2;

/** A slide's `thumbnail`, else its image or its video's poster. */
export function pictureOf(slide: HTMLElement): Picture | undefined {
  const holder = findIn(slide, '[thumbnail]')[0] ?? shownPicturesOf(slide)[0] ?? slide;
  const read = (name: PictureAttribute): string => address.read(pictureAttribute(holder, name)) ?? '';
  const thumbnail = address.read(holder.getAttribute('thumbnail') ?? '');
  const src = thumbnail || read(holder.matches('video,[poster]:not(img,slider-slide)') ? 'poster' : 'src');
  const srcset = thumbnail ? '' : (address.read(chosenSrcsetOf(holder)) ?? '');
  return src || srcset ? { holder, src, srcset } : undefined;
}

/** The box to ask pictures for. The default serves unless the page has made thumbnails larger, or they are hidden. */
export function boxOf({ offsetWidth: width, offsetHeight: height }: HTMLElement): Box {
  const isUsual = width <= DEFAULT_BOX.width && height <= DEFAULT_BOX.height;
  return isUsual ? DEFAULT_BOX : { width, height };
}

/** Has an image show a picture, made tiny where an image service can. */
export function showPicture(image: HTMLElement, slider: Host, picture: Picture, box: Box): void {
  const { holder, src, srcset } = picture;
  // The address of an `<img>` is never a public ID, however it looks.
  const sizable = src && (holder.localName === 'slider-slide' || /^(\/|https?:)/.test(src));
  const pixels = { width: box.width * DENSITY, height: box.height * DENSITY };
  const sized = sizable && sizedSource(holder, slider, src, pixels);
  const wanted = { sizes: `${box.width}px`, srcset: sized ? '' : srcset, src: sized || src };
  // A slide that stands in for a picture elsewhere says what lies behind that.
  Object.assign(image.style, Reflect.get(holder, 'thumbnailStyle'));
  for (const [name, value] of Object.entries(wanted)) {
    if (!value) image.removeAttribute(name);
    else if (image.getAttribute(name) !== value) image.setAttribute(name, value);
  }
}

export function noteOutcome({ type, target }: Event): void {
  (target as Element).classList.toggle('failed', type === 'error');
}

/** Asks again for the thumbnails that have failed. */
export function retryThumbnails(within: ParentNode): void {
  for (const image of within.querySelectorAll('.failed')) askAgain(image);
}
