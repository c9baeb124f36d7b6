// What a crop does with faces, by Cloudinary's documented rules.
import { area, scaleSize, type Framing, type Point, type Size, type SizeRequest } from '../plan/geometry.js';
import { boxAt, centreOf, enclose, inPixels, type Box } from './box.js';

/** A portrait is this many times as wide and as tall as its face, so as to hold the hair and the chin. */
const PORTRAIT_FACTOR = 1.8;

/** `g_face` means the largest face. `g_faces` and `g_auto` mean them all. */
export function facesFor(gravity: string, faces: readonly Box[]): readonly Box[] {
  if (!/^(auto:)?face(:|$)/.test(gravity)) return faces;
  return faces.toSorted((a, b) => area(b) - area(a)).slice(0, 1);
}

/** Whether the faces choose how much is kept, and not only which part. */
export const closesIn = (gravity: string, { mode, width, height }: SizeRequest): boolean =>
  gravity.startsWith('face') && (mode === 'thumb' || (mode === 'crop' && !width && !height));

/** The smallest region of this shape that holds a portrait of each face, at a zoom, and no larger than the picture. */
function regionAround(picture: Size, faces: readonly Box[], shape: number | undefined, zoom: number): Size {
  const portraits = faces
    .map((face) => inPixels(face, picture))
    .map((face) => boxAt(centreOf(face), scaleSize(face, PORTRAIT_FACTOR)));
  const { width, height } = enclose(portraits);
  const ratio = shape ?? width / height;
  const across = Math.min(Math.max(width, height * ratio) / zoom, picture.width, picture.height * ratio);
  return { width: across, height: across / ratio };
}

/** For `c_thumb`, and `c_crop` with no size. `usual` is what the mode gives with no face. */
export function closeUp(picture: Size, faces: readonly Box[], request: SizeRequest, usual: Framing): Framing {
  const { mode, aspectRatio, zoom = 1 } = request;
  if (mode === 'crop')
    return {
      scaled: scaleSize(picture, 1),
      canvas: scaleSize(regionAround(picture, faces, aspectRatio, zoom), 1),
    };
  const { canvas } = usual;
  const factor = canvas.width / regionAround(picture, faces, canvas.width / canvas.height, zoom).width;
  const { width, height } = scaleSize(picture, factor);
  return {
    scaled: { width: Math.max(width, canvas.width), height: Math.max(height, canvas.height) },
    canvas,
  };
}

/** The faces that a canvas can hold whole at once and that cover the most. The middle of them all may be an empty wall. */
function bestGroup(faces: readonly Box[], canvas: Size): Box[] {
  const cover = (group: Box[]): number => group.reduce((sum, face) => sum + area(face), 0);
  const holds = (left: number, top: number): Box[] =>
    faces.filter(
      (face) =>
        face.left >= left &&
        face.top >= top &&
        face.left + face.width <= left + canvas.width &&
        face.top + face.height <= top + canvas.height,
    );
  // Faces that are larger than the canvas fit in no group.
  const groups = [
    ...faces.flatMap(({ left }) => faces.map(({ top }) => holds(left, top))),
    ...faces.map((face) => [face]),
  ];
  return groups.reduce((best, group) => (cover(group) > cover(best) ? group : best));
}

/** The corner of the canvas in the scaled picture, with the faces in its middle. */
export function placeOnFaces({ scaled, canvas }: Framing, faces: readonly Box[]): Point {
  const boxes = faces.map((face) => inPixels(face, scaled));
  return boxAt(centreOf(enclose(bestGroup(boxes, canvas))), canvas);
}
