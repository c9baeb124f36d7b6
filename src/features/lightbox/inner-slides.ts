import type { SlideList } from '../../core/slide-list.js';
import { create } from '../../dom/create.js';
import type { Gallery } from './gallery.js';
import { backgroundOf } from './backgrounds.js';
import type { Picture } from './picture.js';

/** Room for a strip of thumbnails, besides the slides that have frames. */
const KEPT_SLIDES = 150;

/** A slide for each picture that has been looked at lately, so that memory does not grow with the list. */
export class SlideStore {
  /** By the picture's key, the longest unused first. */
  readonly #slides = new Map<unknown, HTMLElement>();
  readonly #keys = new WeakMap<Node, unknown>();

  constructor(private readonly gallery: Gallery) {}

  at(position: number): HTMLElement {
    const key = this.gallery.keyAt(position);
    const slide =
      this.#slides.get(key) ??
      describe(create('div', { className: 'slide' }), this.gallery, this.gallery.pictureAt(position));
    this.#slides.delete(key);
    this.#slides.set(key, slide);
    this.#keys.set(slide, key);
    if (this.#slides.size > KEPT_SLIDES * 2) this.forget(KEPT_SLIDES);
    return slide;
  }

  positionOf(slide: Node): number {
    return this.#keys.has(slide) ? this.gallery.positionOf(this.#keys.get(slide)) : -1;
  }

  /** Lets go of the oldest slides that are not on the page, until no more than `kept` are left. */
  forget(kept = 0): void {
    for (const [key, slide] of this.#slides)
      if (this.#slides.size > kept && !slide.parentNode) this.#slides.delete(key);
  }
}

/** Gives a slide what its thumbnail and its announcement are made from. */
export function describe(slide: HTMLElement, { host }: Gallery, picture?: Picture): HTMLElement {
  const hasThumbnail = picture && host.lightboxTools.includes('thumbnails');
  if (hasThumbnail) Object.assign(slide, { thumbnailStyle: backgroundOf(picture, host) });
  // `data-embed` gets a thumbnail its badge. Unlike `embed`, it gives the slide no play button.
  const wanted = {
    alt: picture?.alt,
    thumbnail: hasThumbnail ? picture.smallAt() : '',
    'data-embed': picture?.embed ?? picture?.video,
  };
  for (const [name, value = ''] of Object.entries(wanted)) {
    if (!value) slide.removeAttribute(name);
    else if (slide.getAttribute(name) !== value) slide.setAttribute(name, value);
  }
  return slide;
}

/** The pictures of a gallery as the slides of a slider. A new list stands for each change to them. */
export class InnerSlides implements SlideList {
  readonly isSparse = true;
  readonly length: number;

  constructor(
    private readonly gallery: Gallery,
    private readonly store: SlideStore,
    private readonly slider: Element,
  ) {
    this.length = gallery.count;
  }

  get existing(): HTMLElement[] {
    return [...this.slider.children] as HTMLElement[];
  }

  get(position: number): HTMLElement | undefined {
    return position >= 0 && position < this.length ? this.store.at(position) : undefined;
  }

  existingAt(position: number): HTMLElement | undefined {
    const slide = this.get(position);
    return slide?.parentNode ? slide : undefined;
  }

  indexOf(slide: Node): number {
    return this.store.positionOf(slide);
  }

  identityAt(position: number): unknown {
    return this.get(position);
  }

  indexOfIdentity(slide: unknown): number {
    return this.indexOf(slide as Node);
  }
}
