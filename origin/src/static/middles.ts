// Where the origin would crop a picture, for a built site in which the browser does the cropping.
import { ASPECT_RATIOS } from '../../../src/cloudinary/ladder.js';
import { centreOf, type Box } from '../faces/box.js';
import { facesFor, placeOnFaces } from '../faces/gravity.js';
import { settle } from '../pixels/picture.js';
import { scaleSize, type Point, type Size } from '../plan/geometry.js';
import { sharp } from '../sharp.js';
import type { Ladder, Middles } from './manifest.js';

/** sharp looks at 32 pixels a side, whatever it is given. */
const PREVIEW_SIDE = 320;

const rounded = (share: number): number => Math.round(share * 1000) / 1000;

/** What is kept differs with the shape of the crop, so `place` gives the corner of each. */
async function middlesBy(picture: Size, place: (canvas: Size) => Point | Promise<Point>): Promise<Middles> {
  const { width, height } = picture;
  const middles: Middles = [];
  for (const ratio of ASPECT_RATIOS) {
    const canvas = scaleSize(
      { width: Math.min(width, height * ratio), height: Math.min(height, width / ratio) },
      1,
    );
    const { left, top } = centreOf({ ...(await place(canvas)), ...canvas });
    middles.push([rounded(left / width), rounded(top / height)]);
  }
  return new Set(middles.map(String)).size > 1 ? middles : middles.slice(0, 1);
}

/** @param faces Those of the picture, or `undefined` for an animation, which is cut at its centre. */
export async function findMiddles(
  picture: Buffer,
  faces: readonly Box[] | undefined,
): Promise<Pick<Ladder, 'middles' | 'onFace'>> {
  if (!faces) return { middles: [[0.5, 0.5]] };
  const size = await sharp(picture).metadata();
  const onFaces = (some: readonly Box[]): Promise<Middles> =>
    middlesBy(size, (canvas) => placeOnFaces({ scaled: size, canvas }, some));
  if (faces.length) return { middles: await onFaces(faces), onFace: await onFaces(facesFor('face', faces)) };

  const small = scaleSize(size, PREVIEW_SIDE / Math.max(size.width, size.height));
  const preview = await settle(sharp(picture).resize(small.width, small.height, { fit: 'fill' }));
  const middles = await middlesBy(small, async ({ width, height }) => {
    const { info } = await preview()
      .resize(width, height, { position: 'attention' })
      .raw()
      .toBuffer({ resolveWithObject: true });
    return { left: Math.abs(info.cropOffsetLeft ?? 0), top: Math.abs(info.cropOffsetTop ?? 0) };
  });
  return { middles };
}
