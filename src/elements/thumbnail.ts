import { findIn } from '../dom/slides.js';
import { address } from '../model/values.js';
import type { ImageSlider } from './image-slider.js';
import { sizedSource } from './image-source.js';

/** Sharp at twice the default size of a thumbnail. */
const THUMBNAIL_BOX = { width: 160, height: 107 };

/** A slide's `thumbnail`, else its image, made tiny where an image service can. */
export function thumbnailOf(slider: ImageSlider, slide: HTMLElement): { src: string; srcset: string } {
  const [holder = slide] = findIn(slide, '[thumbnail],slider-slide:is([src],[srcset]),img,video[poster]');
  const first = (...names: string[]): string =>
    names.map((name) => address.read(holder.getAttribute(name) ?? '')).find(Boolean) ?? '';
  const src = first('thumbnail', 'poster', 'data-src', 'src');
  // The address of an `<img>` is never a public ID, however it looks.
  const sizable = src && (holder.localName === 'slider-slide' || /^(\/|https?:)/.test(src));
  const sized = sizable && sizedSource(holder, slider, src, THUMBNAIL_BOX);
  return { src: sized || src, srcset: sized || first('thumbnail') ? '' : first('data-srcset', 'srcset') };
}
