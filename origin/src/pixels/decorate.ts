import type { Blend, OverlayOptions } from 'sharp';
import { TRANSPARENT, toHex, type Color } from './color.js';
import { derive, type Picture } from './picture.js';
import { pad } from './reframe.js';
import { roundedBox, svg, type Corners } from './shapes.js';

const wash = ({ r, g, b, alpha }: Color, blend: Blend): OverlayOptions => ({
  input: Buffer.from([r, g, b, Math.round(alpha * 255)]),
  raw: { width: 1, height: 1, channels: 4 },
  tile: true,
  blend,
});

export function roundCorners(picture: Picture, corners: Corners): Picture {
  const mask = svg(picture, `<path d="${roundedBox(picture, corners)}"/>`);
  return derive(picture, { hasAlpha: true }, (open) => open().composite([{ ...mask, blend: 'dest-in' }]));
}

/** Adds a border outside the picture. With `corners`, it rounds the picture and follows it. */
export function addBorder(picture: Picture, width: number, color: Color, corners?: Corners): Picture {
  const size = { width: picture.width + 2 * width, height: picture.height + 2 * width };
  const place = { left: width, top: width };
  if (!corners) return pad(picture, size, place, color);

  const outer =
    corners === 'max' ? corners : (corners.map((radius) => radius && radius + width) as unknown as Corners);
  // Two smoothed edges that only meet let the background through, so the ring reaches under the picture.
  const outline = roundedBox(size, outer) + roundedBox(size, outer, width + 1);
  const ring = svg(
    size,
    `<path d="${outline}" fill-rule="evenodd" fill="${toHex(color)}" opacity="${color.alpha}"/>`,
  );
  const padded = pad(roundCorners(picture, corners), size, place, TRANSPARENT);
  return derive(padded, {}, (open) => open().composite([{ ...ring, blend: 'dest-over' }]));
}

/** `opacity` is from 0 to 1. */
export function fade(picture: Picture, opacity: number): Picture {
  if (opacity === 1) return picture;
  const veil = wash({ ...TRANSPARENT, alpha: opacity }, 'dest-in');
  return derive(picture, { hasAlpha: true }, (open) => open().composite([veil]));
}

/** Paints whatever is transparent. */
export function paintBackground(picture: Picture, color: Color): Picture {
  if (!picture.hasAlpha || color.alpha === 0) return picture;
  if (color.alpha < 1) return derive(picture, {}, (open) => open().composite([wash(color, 'dest-over')]));
  return derive(picture, { hasAlpha: false }, (open) => open().flatten({ background: color }));
}
