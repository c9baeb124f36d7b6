import type { Blend } from 'sharp';
import { overlap, type Point } from '../plan/geometry.js';
import { TRANSPARENT } from './color.js';
import { derive, once, sizeOf, type Picture } from './picture.js';
import { cut, pad } from './reframe.js';

export const BLEND_MODES: ReadonlySet<string> = new Set<Blend>(['multiply', 'screen', 'overlay']);

export interface Placement extends Point {
  blend: Blend;
  /** Repeat the layer over the whole base. */
  tiled: boolean;
  /** Cut off what hangs over the edge, rather than enlarge the canvas. */
  clipped: boolean;
}

function blendAt(base: Picture, layer: Picture, place: Point, { blend, tiled }: Placement): Picture {
  // A layer is made once, however many frames it lies on.
  const pixels = once(async () => (await layer.pipeline(0)).raw().toBuffer({ resolveWithObject: true }));
  const covers = !layer.hasAlpha && (tiled || (layer.width === base.width && layer.height === base.height));
  return derive(base, { hasAlpha: base.hasAlpha && !covers }, async (open) => {
    const { data, info } = await pixels();
    const where = tiled ? { tile: true, gravity: 'northwest' } : place;
    const raw = { ...sizeOf(info), channels: info.channels };
    return open().composite([{ input: data, raw, blend, limitInputPixels: false, ...where }]);
  });
}

export function compose(base: Picture, layer: Picture, placement: Placement): Picture {
  const { left, top } = placement.tiled ? { left: 0, top: 0 } : placement;
  if (placement.tiled || placement.clipped) {
    const seen = overlap(base, layer, { left, top });
    if (!seen) return base;
    const part = cut(layer, { scaled: layer, canvas: seen }, { left: seen.left - left, top: seen.top - top });
    return blendAt(base, part, { left: seen.left, top: seen.top }, placement);
  }
  const shift = { left: Math.max(-left, 0), top: Math.max(-top, 0) };
  const canvas = {
    width: Math.max(base.width, left + layer.width) + shift.left,
    height: Math.max(base.height, top + layer.height) + shift.top,
  };
  const place = { left: left + shift.left, top: top + shift.top };
  return blendAt(pad(base, canvas, shift, TRANSPARENT), layer, place, placement);
}
