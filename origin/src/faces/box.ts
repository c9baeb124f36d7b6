import type { Point, Size } from '../plan/geometry.js';

/** A part of a picture. That of a face is in shares of the picture's sides, so it stays true when the picture is scaled. */
export interface Box extends Point, Size {}

export const centreOf = ({ left, top, width, height }: Box): Point => ({
  left: left + width / 2,
  top: top + height / 2,
});

export const boxAt = (centre: Point, { width, height }: Size): Box => ({
  left: centre.left - width / 2,
  top: centre.top - height / 2,
  width,
  height,
});

export const inPixels = (box: Box, { width, height }: Size): Box => ({
  left: box.left * width,
  top: box.top * height,
  width: box.width * width,
  height: box.height * height,
});

export const inShares = (box: Box, { width, height }: Size): Box =>
  inPixels(box, { width: 1 / width, height: 1 / height });

/** The smallest box around them all. */
export function enclose(boxes: readonly Box[]): Box {
  const left = Math.min(...boxes.map((box) => box.left));
  const top = Math.min(...boxes.map((box) => box.top));
  const right = Math.max(...boxes.map((box) => box.left + box.width));
  const bottom = Math.max(...boxes.map((box) => box.top + box.height));
  return { left, top, width: right - left, height: bottom - top };
}

/** Whether a face's centre is in its picture. */
export function isInSight(face: Box): boolean {
  const { left, top } = centreOf(face);
  return face.width > 0 && face.height > 0 && left >= 0 && left <= 1 && top >= 0 && top <= 1;
}

/** Where a face lands when its picture, at `size`, is put at `place` on a canvas. */
export function placed(face: Box, size: Size, place: Point, canvas: Size): Box {
  const box = inPixels(face, size);
  return inShares({ ...box, left: box.left + place.left, top: box.top + place.top }, canvas);
}

export const mirrored = (face: Box, direction: 'hflip' | 'vflip'): Box =>
  direction === 'hflip'
    ? { ...face, left: 1 - face.left - face.width }
    : { ...face, top: 1 - face.top - face.height };

/** Where a face lands when its picture, of the size `from`, turns clockwise onto a canvas of the size `to`. */
export function turned(face: Box, degrees: number, from: Size, to: Size): Box {
  const radians = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const box = inPixels(face, from);
  const { left, top } = centreOf(box);
  const [x, y] = [left - from.width / 2, top - from.height / 2];
  const centre = { left: to.width / 2 + x * cos - y * sin, top: to.height / 2 + x * sin + y * cos };
  // A face is round, so unlike a picture it takes no more room at a slant.
  const size = Math.abs(sin) > Math.abs(cos) ? { width: box.height, height: box.width } : box;
  return inShares(boxAt(centre, size), to);
}

const UNIT = { width: 1, height: 1 };
/** By EXIF orientation: whether to mirror the stored picture, and then how far to turn it clockwise. */
const ORIENTATIONS: Record<number, [mirrors: boolean, degrees: number]> = {
  2: [true, 0],
  3: [false, 180],
  4: [true, 180],
  5: [true, 270],
  6: [false, 90],
  7: [true, 90],
  8: [false, 270],
};

/** From the picture as it is stored to the picture as it is shown. */
export function upright(face: Box, orientation = 1): Box {
  const [mirrors, degrees] = ORIENTATIONS[orientation] ?? [false, 0];
  return turned(mirrors ? mirrored(face, 'hflip') : face, degrees, UNIT, UNIT);
}

/** The reverse of `upright`. The two plain quarter turns undo each other, and every other orientation undoes itself. */
export const asStored = (face: Box, orientation = 1): Box =>
  upright(face, { 6: 8, 8: 6 }[orientation] ?? orientation);
