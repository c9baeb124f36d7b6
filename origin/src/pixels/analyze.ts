import type { Point, Size } from '../plan/geometry.js';
import { scaleSize } from '../plan/geometry.js';
import { WHITE, type Color } from './color.js';
import { settle, type Open } from './picture.js';

/** Enough to tell what stands out, or which colour there is most of. */
const PREVIEW_SIDE = 128;

/** Where sharp's attention strategy (contrast, saturation and skin tones) looks, as shares of the sides. */
export async function findFocus(open: Open, size: Size): Promise<Point> {
  const { width, height } = scaleSize(size, Math.min(1, PREVIEW_SIDE / Math.max(size.width, size.height)));
  const preview = await settle(open().resize(width + 1, height, { fit: 'fill' }));
  // sharp reports the point only when it has something to cut, so it is given one spare column.
  const { info } = await preview()
    .resize(width, height, { position: 'attention' })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return {
    left: (info.attentionX ?? width / 2) / (width + 1),
    top: (info.attentionY ?? height / 2) / height,
  };
}

/** The commonest colour along the edges, or in the whole picture. */
export async function findBackground(open: Open, where: 'border' | 'predominant'): Promise<Color> {
  const side = PREVIEW_SIDE;
  const pixels = await open()
    .resize(side, side, { fit: 'fill' })
    .flatten({ background: WHITE })
    .raw()
    .toBuffer();
  const groups = new Map<number, Color[]>();
  for (let index = 0; index < side * side; index++) {
    const onEdge = [index % side, Math.floor(index / side)].some(
      (place) => place === 0 || place === side - 1,
    );
    if (where === 'border' && !onEdge) continue;
    const [r = 0, g = 0, b = 0] = pixels.subarray(index * 3, index * 3 + 3);
    // Colours that agree in their top three bits count as one.
    const key = ((r >> 5) << 6) | ((g >> 5) << 3) | (b >> 5);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push({ r, g, b, alpha: 1 });
  }
  const largest = [...groups.values()].reduce((best, group) => (group.length > best.length ? group : best));
  const mean = (channel: keyof Color): number =>
    Math.round(largest.reduce((sum, color) => sum + color[channel], 0) / largest.length);
  return { r: mean('r'), g: mean('g'), b: mean('b'), alpha: 1 };
}

/** What is left when the edges that match `background`, or else the top-left pixel, are cut away. */
export async function findContent(open: Open, tolerance: number, background?: Color): Promise<Size & Point> {
  const { info } = await open()
    .trim({ threshold: (tolerance * 255) / 100, background, lineArt: true })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, height, trimOffsetLeft = 0, trimOffsetTop = 0 } = info;
  return { width, height, left: Math.abs(trimOffsetLeft), top: Math.abs(trimOffsetTop) };
}
