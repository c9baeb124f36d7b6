import type { OverlayOptions } from 'sharp';
import type { Size } from '../plan/geometry.js';

/** Pixels for each corner, clockwise from the top left, or an ellipse. */
export type Corners = readonly [number, number, number, number] | 'max';

/** A drawing to lay over a picture of the same size. Only numbers may go into `content`. */
export const svg = ({ width, height }: Size, content: string): OverlayOptions => ({
  input: Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${content}</svg>`,
  ),
  limitInputPixels: false,
});

/** Path data for a rounded box that lies `inset` inside `size`. Its corners shrink with it, as in CSS. */
export function roundedBox(size: Size, corners: Corners, inset = 0): string {
  const [left, top, right, bottom] = [inset, inset, size.width - inset, size.height - inset];
  const [halfWidth, halfHeight] = [(right - left) / 2, (bottom - top) / 2];
  const radii = (corner: number): [number, number] => {
    if (corners === 'max') return [halfWidth, halfHeight];
    const radius = Math.max(0, Math.min(corners[corner]! - inset, halfWidth, halfHeight));
    return [radius, radius];
  };
  const [a, b, c, d] = [radii(0), radii(1), radii(2), radii(3)];
  const arc = ([x, y]: [number, number], toX: number, toY: number): string =>
    `A${x} ${y} 0 0 1 ${toX} ${toY}`;
  return [
    `M${left + a[0]} ${top}`,
    `H${right - b[0]}${arc(b, right, top + b[1])}`,
    `V${bottom - c[1]}${arc(c, right - c[0], bottom)}`,
    `H${left + d[0]}${arc(d, left, bottom - d[1])}`,
    `V${top + a[1]}${arc(a, left + a[0], top)}Z`,
  ].join('');
}
