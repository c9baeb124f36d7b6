import { animate } from '../../dom/platform.js';
import { prefersReducedMotion } from '../../dom/watchers.js';
import type { Stage } from './stage.js';
import { fit, middleAt, middleOf, type Size, transformOf } from './zoom.js';

export const EASING = 'cubic-bezier(.2,.7,.2,1)';
export const MORPH = { duration: 330, easing: 'cubic-bezier(.4,0,.2,1)' };

/** The styles with which a stage's picture lies in a box on screen as `image` lies in its own. */
function styleIn({ room, element }: Stage, box: DOMRect, image: Element, radius: number): Keyframe {
  const { objectFit, objectPosition } = getComputedStyle(image);
  const { width, height } = room.picture;
  const picture = fit(width / height, box, !/contain|scale-down/.test(objectFit) && !image.matches('svg'));
  const scale = picture.width / width;
  const stage = element.getBoundingClientRect();
  // One that has not been drawn yet is about to fill the window.
  const origin = middleOf(stage.width ? stage : room.view);
  const middle = middleOf(box);
  const { x, y } = middleAt(objectPosition, picture, box);
  const crop = (side: keyof Size, shift: number): number => ((picture[side] - box[side]) / 2 + shift) / scale;
  const edges = [crop('height', -y), crop('width', x), crop('height', y), crop('width', -x)];
  const isCropped = radius > 0 || edges.some((edge) => edge * scale > 0.5);
  return {
    transform: transformOf({ x: middle.x + x - origin.x, y: middle.y + y - origin.y, scale }),
    ...(isCropped && { clipPath: `inset(${edges.join('px ')}px round ${radius / scale}px)` }),
  };
}

/** Moves a picture between a box and where it is now, uncropping it on the way out of the box. */
export function morphFrom(
  stage: Stage,
  box: DOMRect,
  image: Element = stage.box,
  radius = 0,
  back?: boolean,
): void {
  if (prefersReducedMotion(stage.element)) return;
  const { transform, clipPath } = getComputedStyle(stage.box);
  const small = styleIn(stage, box, image, radius);
  const now: Keyframe = { transform: transform || 'none' };
  if (/inset/.test(clipPath)) now.clipPath = clipPath;
  // A clip has the page updated on each frame, where a transform alone is left to the compositor.
  if (small.clipPath || now.clipPath) for (const end of [small, now]) end.clipPath ??= 'inset(0)';
  animate(stage.box, back ? [now, small] : [small, now], { ...MORPH, fill: back ? 'forwards' : 'none' });
}

/** The same from the small picture. Gives false if that is not on screen, or nothing may move. */
export function morphFromSlide(stage: Stage, back?: boolean): boolean {
  const { holder, image } = stage.picture;
  const small = holder.matches('svg,video') ? holder : image?.naturalWidth && image;
  const box = holder.getBoundingClientRect();
  const { width, height } = stage.room.view;
  const isSeen = box.width && box.right > 0 && box.bottom > 0 && box.x < width && box.y < height;
  if (!isSeen || !small || prefersReducedMotion(holder)) return false;
  morphFrom(stage, box, small, parseFloat(getComputedStyle(holder).borderRadius), back);
  return true;
}
