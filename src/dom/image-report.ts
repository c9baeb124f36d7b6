import { emit } from './emit.js';
import { findOwn } from './slides.js';

/** Has one of the page's own images report that it has loaded or failed, as that of a `<slider-slide src>` does. */
export function reportImage(slide: Element | undefined, { type, target }: Event): void {
  const image = target as HTMLImageElement;
  if (!slide || !findOwn(slide, 'img').includes(image)) return;
  const detail = { src: image.currentSrc || image.src };
  emit(slide, `slider-image-${type as 'load' | 'error'}`, detail, { bubbles: true });
}
