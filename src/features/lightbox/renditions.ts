import { create } from '../../dom/create.js';
import { decode } from '../../dom/platform.js';
import { showDrawing, sizeOfDrawing } from './drawing.js';
import type { Picture } from './picture.js';
import type { Size } from './zoom.js';

/** How wide a picture is taken to be for as long as a larger version may yet come. */
const PRESUMED_WIDTH = 3840;
const SVG_FILE = /^[^?#]*\.svgz?([?#]|$)|^data:image\/svg/i;

/** A drawing with only a `viewBox` has no size of its own, so it fills a box, where a photo keeps its pixels. */
function isDrawing(image: HTMLImageElement, parent: Element): boolean {
  const { naturalWidth, naturalHeight } = image;
  if (SVG_FILE.test(image.currentSrc || image.src)) return true;
  // What browsers report for such a drawing is the largest of its shape within 300 by 150.
  if (naturalWidth !== 300 && naturalHeight !== 150) return false;
  const probe = create('div');
  const copy = probe.appendChild(image.cloneNode() as HTMLImageElement);
  probe.style.cssText = 'position:fixed;width:1000px;visibility:hidden';
  copy.style.cssText = 'all:initial';
  parent.append(probe);
  const fills = copy.offsetWidth > naturalWidth;
  probe.remove();
  return fills;
}

/** Shows the best version of a picture that has arrived, and never a worse one after it. */
export class Renditions {
  /** Width over height, or 0 while nothing has arrived. */
  shape = 0;
  /** The picture's own pixels across. */
  width: number;
  /** Whether there is nothing sharp to show yet, or nothing at all to show. */
  status: 'waiting' | 'shown' | 'failed' = 'waiting';
  /** The large version has failed, and this is the address of what stands in for it. */
  standIn?: string;
  #shown?: HTMLImageElement;
  #isLarge = false;
  #askedWidth = 0;
  readonly #asked = new Set<string>();

  constructor(
    private readonly picture: Picture,
    private readonly box: HTMLElement,
    private readonly onChange: () => void,
    /** For each version that is shown. */
    private readonly style: Partial<CSSStyleDeclaration>,
  ) {
    const { image, widest, drawing } = picture;
    this.width = widest ?? PRESUMED_WIDTH;
    if (drawing) {
      const { width, height } = sizeOfDrawing(drawing);
      this.shape = width / height || 0;
      this.width = Math.max(PRESUMED_WIDTH, width, screen.width) * 2;
      this.status = 'shown';
      this.#place(showDrawing(drawing, picture.alt));
    }
    if (!image?.naturalWidth) return;
    this.shape = image.naturalWidth / image.naturalHeight;
    this.#show(this.#imageAt(image.currentSrc));
    const isOnly =
      !picture.isSized && create('a', { href: picture.sourceAt(image) }).href === image.currentSrc;
    if (isOnly) this.status = 'shown';
    if (isOnly && !image.srcset && !SVG_FILE.test(image.currentSrc)) this.width = image.naturalWidth;
  }

  /** Asks for a version that is sharp in a box of device pixels. */
  async sharpen(box: Size, cropped?: boolean): Promise<void> {
    const { picture } = this;
    if (picture.drawing) return;
    const src = picture.sourceAt(box, cropped);
    const isEnough = box.width <= this.#askedWidth || this.#askedWidth >= this.width;
    if (isEnough || this.#asked.has(src)) return;
    this.#askedWidth = box.width;
    this.#asked.add(src);
    const image = this.#imageAt(src);
    // Decoding may be refused for a very large picture that can be shown all the same.
    await decode(image).catch(() => {});
    const { naturalWidth, naturalHeight } = image;
    if (!naturalWidth) return this.#fallBack(box);
    const fallsShort = naturalWidth < box.width * 0.8 && naturalHeight < box.height * 0.8;
    const isBetter = !this.#isLarge || naturalWidth > this.#shown!.naturalWidth;
    const isLargest = !picture.isSized || fallsShort || !isBetter;
    if (isLargest)
      this.width = isDrawing(image, this.box) ? Math.max(PRESUMED_WIDTH, box.width * 2) : naturalWidth;
    this.status = 'shown';
    if (isBetter) {
      if (!this.#isLarge) this.shape = naturalWidth / naturalHeight;
      this.#isLarge = true;
      this.#show(image);
    }
    this.onChange();
  }

  /** The small one stays, or is fetched now. */
  async #fallBack(box: Size): Promise<void> {
    const small = this.#shown ?? this.#imageAt(this.picture.smallAt(box));
    await decode(small).catch(() => {});
    if (!this.#shown && small.naturalWidth) this.#show(small);
    const { naturalWidth, naturalHeight } = this.#shown ?? small;
    this.status = naturalWidth ? 'shown' : 'failed';
    if (naturalWidth) this.standIn = small.src;
    this.shape ||= naturalWidth / naturalHeight || 0;
    this.width = this.#isLarge ? naturalWidth : Math.max(this.box.offsetWidth, naturalWidth);
    this.onChange();
  }

  #show(image: HTMLImageElement): void {
    this.#shown = image;
    this.#place(image);
  }

  #place(image: HTMLElement): void {
    image.setAttribute('part', 'lightbox-image');
    Object.assign(image.style, this.style);
    this.box.replaceChildren(image);
  }

  #imageAt(src: string): HTMLImageElement {
    const { image, alt } = this.picture;
    // As the small one was asked for, or it would not come from memory.
    const isSmall = src === image?.currentSrc;
    return create('img', {
      alt,
      draggable: false,
      referrerPolicy: image?.referrerPolicy ?? '',
      crossOrigin: isSmall ? image.crossOrigin : null,
      src,
    });
  }
}
