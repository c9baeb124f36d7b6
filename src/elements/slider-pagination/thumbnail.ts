import { create } from '../../dom/create.js';
import { findIn } from '../../dom/slides.js';
import { address } from '../../model/values.js';
import type { ImageSlider } from '../image-slider/image-slider.js';
import { sizedSource } from '../../dom/image-source.js';

/** Sharp at twice the default size of a thumbnail. */
const THUMBNAIL_BOX = { width: 160, height: 107 };

/** A slide's `thumbnail`, else its image, made tiny where an image service can. */
function sourcesOf(slider: ImageSlider, slide: HTMLElement): { src: string; srcset: string } {
  const [holder = slide] = findIn(slide, '[thumbnail],slider-slide:is([src],[srcset]),img,video[poster]');
  const first = (...names: string[]): string =>
    names.map((name) => address.read(holder.getAttribute(name) ?? '')).find(Boolean) ?? '';
  const src = first('thumbnail', 'poster', 'data-src', 'src');
  // The address of an `<img>` is never a public ID, however it looks.
  const sizable = src && (holder.localName === 'slider-slide' || /^(\/|https?:)/.test(src));
  const sized = sizable && sizedSource(holder, slider, src, THUMBNAIL_BOX);
  return { src: sized || src, srcset: sized || first('thumbnail') ? '' : first('data-srcset', 'srcset') };
}

/** Keeps a slide's thumbnail while it is shown, so that it does not load again as the window of buttons slides. */
export class Thumbnails {
  #before = new Map<HTMLElement, HTMLImageElement>();
  #images = this.#before;

  /** Lets go of those that have not been asked for since the last call. */
  forgetUnused(): void {
    this.#before = this.#images;
    this.#images = new Map();
  }

  of(slider: ImageSlider, slide: HTMLElement): HTMLImageElement | undefined {
    const { src, srcset } = sourcesOf(slider, slide);
    if (!src && !srcset) return undefined;
    const image =
      this.#before.get(slide) ?? create('img', { loading: 'lazy', alt: '', sizes: '84px', draggable: false });
    this.#images.set(slide, image);
    for (const [name, value] of Object.entries({ srcset, src })) {
      if (!value) image.removeAttribute(name);
      else if (image.getAttribute(name) !== value) image.setAttribute(name, value);
    }
    return image;
  }
}
