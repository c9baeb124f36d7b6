import type { Sharp } from 'sharp';
import { mirrored, placed, turned } from '../faces/box.js';
import {
  area,
  keepInside,
  sameSize,
  turnedSize,
  type Framing,
  type Point,
  type Size,
} from '../plan/geometry.js';
import { findBackground, findFocus } from './analyze.js';
import { TRANSPARENT, type Color } from './color.js';
import { derive, reshape, settle, sizeOf, withFacesMoved, type Picture } from './picture.js';

/** A colour, or where in the picture to find one. */
export type Background = Color | 'border' | 'predominant';

/** Beyond this, an enlarged picture is cut first, so that the part thrown away is never made. */
const WASTE_FACTOR = 4;

export function scale(picture: Picture, size: Size): Picture {
  if (sameSize(picture, size)) return picture;
  return reshape(picture, size, (open) => open().resize(size.width, size.height, { fit: 'fill' }));
}

const isWasteful = (input: Size, { scaled, canvas }: Framing): boolean =>
  area(scaled) > Math.max(area(input), area(canvas) * WASTE_FACTOR);

function cutAt(image: Sharp, input: Size, framing: Framing, place: Point): Sharp {
  const { scaled, canvas } = framing;
  if (!isWasteful(input, framing)) {
    const sized = sameSize(input, scaled)
      ? image
      : image.resize(scaled.width, scaled.height, { fit: 'fill' });
    return sized.extract({ ...keepInside(scaled, canvas, place), ...sizeOf(canvas) });
  }
  const back = (pixels: number, side: keyof Size): number => (pixels * input[side]) / scaled[side];
  const region = {
    width: Math.ceil(back(canvas.width, 'width')),
    height: Math.ceil(back(canvas.height, 'height')),
  };
  const corner = keepInside(input, region, {
    left: back(place.left, 'width'),
    top: back(place.top, 'height'),
  });
  return image.extract({ ...corner, ...region }).resize(canvas.width, canvas.height, { fit: 'fill' });
}

/** Scales, then keeps the canvas whose corner is at `place` in the scaled picture. */
export function cut(picture: Picture, framing: Framing, place: Point): Picture {
  const { scaled, canvas } = framing;
  if (sameSize(scaled, canvas)) return scale(picture, canvas);
  const { left, top } = keepInside(scaled, canvas, place);
  const part = reshape(picture, canvas, (open) => cutAt(open(), picture, framing, place));
  return withFacesMoved(part, (face) => placed(face, scaled, { left: -left, top: -top }, canvas));
}

/** Scales, then keeps the canvas around whatever stands out. For a picture with no faces, as it cannot say where they went. */
export function cutAroundFocus(picture: Picture, framing: Framing): Picture {
  const { scaled, canvas } = framing;
  if (sameSize(scaled, canvas)) return scale(picture, canvas);
  // When the canvas spans one side, sharp can look and cut in a single pass.
  if ((scaled.width === canvas.width || scaled.height === canvas.height) && !isWasteful(picture, framing)) {
    return reshape(picture, canvas, (open) =>
      open().resize(canvas.width, canvas.height, { position: 'attention' }),
    );
  }
  return reshape(picture, canvas, async (open) => {
    const focus = await findFocus(open, picture);
    const left = focus.left * scaled.width - canvas.width / 2;
    return cutAt(open(), picture, framing, { left, top: focus.top * scaled.height - canvas.height / 2 });
  });
}

/** Puts the picture at `place` on a larger canvas. */
export function pad(picture: Picture, canvas: Size, place: Point, background: Background): Picture {
  if (sameSize(picture, canvas)) return picture;
  const { left, top } = keepInside(canvas, picture, place);
  const margins = {
    left,
    top,
    right: canvas.width - picture.width - left,
    bottom: canvas.height - picture.height - top,
  };
  const hasAlpha = picture.hasAlpha || (typeof background !== 'string' && background.alpha < 1);
  // Every frame gets the first one's colour, or the padding would flicker.
  let found: Promise<Color> | undefined;
  const padded = derive(picture, { ...sizeOf(canvas), hasAlpha }, async (open) => {
    const color =
      typeof background === 'string' ? await (found ??= findBackground(open, background)) : background;
    return open().extend({ ...margins, background: color });
  });
  return withFacesMoved(padded, (face) => placed(face, picture, { left, top }, canvas));
}

export const mirror = (picture: Picture, direction: 'hflip' | 'vflip'): Picture =>
  withFacesMoved(
    derive(picture, {}, (open) => (direction === 'hflip' ? open().flop() : open().flip())),
    (face) => mirrored(face, direction),
  );

function turnPixels(picture: Picture, angle: number, size: Size): Picture {
  if (angle % 90 === 0) return derive(picture, size, (open) => open().rotate(angle));
  return derive(picture, { ...size, hasAlpha: true }, async (open) => {
    const slanted = await settle(open().rotate(angle, { background: TRANSPARENT }));
    // Later steps were planned for `size`, and libvips may round the other way.
    return slanted().resize(size.width, size.height, { fit: 'fill' });
  });
}

/** Turns clockwise. Off a right angle the canvas grows, and its corners are transparent. */
export function turn(picture: Picture, degrees: number): Picture {
  const angle = ((degrees % 360) + 360) % 360;
  if (angle === 0) return picture;
  const size = turnedSize(picture, angle);
  return withFacesMoved(turnPixels(picture, angle, size), (face) => turned(face, angle, picture, size));
}
