import { prefersReducedMotion } from '../../dom/watchers.js';
import type { Stage } from './stage.js';
import { fit, middleOf, transformOf } from './zoom.js';

export const EASING = 'cubic-bezier(0.2, 0.7, 0.2, 1)';
export const MORPH = { duration: 330, easing: 'cubic-bezier(0.4, 0, 0.22, 1)' };

/** The styles with which a stage's picture looks as it does in some box on screen, cropped to that if it `covers` it. */
function styleIn({ room, element }: Stage, box: DOMRect, covers: boolean, radius: number): Keyframe {
  const { width, height } = room.picture;
  const scale = fit(width / height, box, covers).width / width;
  const stage = element.getBoundingClientRect();
  // One that has not been drawn yet is about to fill the window.
  const origin = middleOf(stage.width ? stage : DOMRect.fromRect(room.view));
  const { x, y } = middleOf(box);
  const crop = (whole: number, seen: number): string => `${Math.max(1 - seen / scale / whole, 0) * 50}%`;
  return {
    transform: transformOf({ x: x - origin.x, y: y - origin.y, scale }),
    clipPath: `inset(${crop(height, box.height)} ${crop(width, box.width)} round ${radius / scale}px)`,
  };
}

/** Moves a picture between a box and where it is now, uncropping it on the way out of the box. */
export function morphFrom(stage: Stage, box: DOMRect, covers = true, radius = 0, back?: boolean): void {
  if (prefersReducedMotion(stage.element)) return;
  const { transform, clipPath } = getComputedStyle(stage.box);
  const now = { transform: transform || 'none', clipPath: /inset/.test(clipPath) ? clipPath : 'inset(0%)' };
  const small = styleIn(stage, box, covers, radius);
  stage.box.animate(back ? [now, small] : [small, now], { ...MORPH, fill: back ? 'forwards' : 'none' });
}

/** The same from the small picture. Gives false if that is not on screen, or nothing may move. */
export function morphFromSlide(stage: Stage, back?: boolean): boolean {
  const { holder, image } = stage.picture;
  const box = holder.getBoundingClientRect();
  const { width, height } = stage.room.view;
  const isSeen = box.width && box.right > 0 && box.bottom > 0 && box.x < width && box.y < height;
  if (!isSeen || !image?.naturalWidth || prefersReducedMotion(holder)) return false;
  const covers = !/contain|scale-down/.test(getComputedStyle(image).objectFit);
  morphFrom(stage, box, covers, parseFloat(getComputedStyle(holder).borderRadius), back);
  return true;
}
