import { textOf } from './attributes.js';
import { create } from './create.js';
import { warn } from './warn.js';
import type { SlideItem } from './items.js';

const ATTRIBUTES = ['src', 'srcset', 'sizes', 'placeholder', 'thumbnail', 'full', 'embed', 'alt'] as const;

export const pictureOf = (item: unknown): SlideItem =>
  typeof item === 'string' || item instanceof URL ? { src: `${item}` } : Object(item);

/** An item's width over its height, or 0. */
export function shapeOf({ width, height }: SlideItem): number {
  const shape = Number(width) / Number(height);
  return shape > 0 && shape < Infinity ? shape : 0;
}

/** The slide for an item with no `renderItem`. Nothing in it is parsed as markup. */
export function pictureSlide(host: Element, picture: SlideItem): HTMLElement {
  const { caption, href } = picture;
  const slide = create('slider-slide', { alt: '' });
  for (const name of ATTRIBUTES) if (picture[name]) slide.setAttribute(name, textOf(picture[name]));
  const shape = shapeOf(picture);
  if (shape) slide.style.setProperty('--_slider-shape', `var(--_slider-common-shape, ${shape})`);
  if (caption) slide.append(create('p', { slot: 'caption', textContent: textOf(caption) }));
  if (!href) return slide;
  // The browser's own reading of the address, which sees through tabs and letter case.
  const link = create('a', { href: textOf(href) });
  if (/script|^data:/.test(link.protocol)) {
    warn(host, `an item's href is a ${link.protocol} address, and is left out.`);
    return slide;
  }
  link.append(slide);
  return link;
}
