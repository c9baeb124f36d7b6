import type { Frames } from '../../core/frames.js';
import { lengthOf } from './length.js';

const PICTURE = 'img,video,picture,:has(> :is(img,picture):only-child)';
const WIDEST = '--_slider-widest';

export function freePictures({ byIndex }: Pick<Frames, 'byIndex'>): void {
  for (const { element } of byIndex.values()) element.style.removeProperty(WIDEST);
}

/**
 * Narrows the pictures that are taller than their slider, so that they keep their shapes. CSS cannot, since it
 * carries no limit over to a width that an attribute has set.
 */
export function fitPictures({ track, byIndex }: Frames): void {
  const frames = [...byIndex.values()].filter(({ slide }) => slide.matches(PICTURE));
  if (!frames.length) return;
  freePictures({ byIndex });
  const room = lengthOf(track, 'height');
  track.classList.add('unlimited');
  const sizes = frames.map(({ slide }) => [lengthOf(slide, 'width'), lengthOf(slide, 'height')] as const);
  track.classList.remove('unlimited');
  for (const [at, [width, height]] of sizes.entries()) {
    if (room && height > room + 1)
      frames[at]!.element.style.setProperty(WIDEST, `${(width * room) / height}px`);
  }
}
