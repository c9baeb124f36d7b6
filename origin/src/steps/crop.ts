import { badRequest } from '../errors.js';
import { closeUp, closesIn, facesFor, placeOnFaces } from '../faces/gravity.js';
import type { Picture } from '../pixels/picture.js';
import { cut, cutAroundFocus, scale } from '../pixels/reframe.js';
import { align, overlap, sameSize, type Framing, type SizeRequest } from '../plan/geometry.js';

export interface Position {
  gravity?: string;
  x?: number;
  y?: number;
}

export const followsContent = (gravity = ''): boolean => /^(auto|face)/.test(gravity);

/** Keeps the faces, and in a picture with none, whatever stands out. */
function keepContent(picture: Picture, request: SizeRequest, usual: Framing, gravity: string): Picture {
  const isCloseUp = closesIn(gravity, request);
  // Where nothing is cut away, the search for faces is spared.
  if (!isCloseUp && sameSize(usual.scaled, usual.canvas)) return scale(picture, usual.canvas);
  const found = picture.faces?.();
  if (found?.length) {
    const faces = facesFor(gravity, found);
    const framing = isCloseUp ? closeUp(picture, faces, request, usual) : usual;
    return cut(picture, framing, placeOnFaces(framing, faces));
  }
  return found && /^faces?:center/.test(gravity)
    ? cut(picture, usual, align(usual.scaled, usual.canvas, 'center'))
    : cutAroundFocus(picture, usual);
}

/** Scales and cuts, for the modes that crop. */
export function keepPart(
  picture: Picture,
  request: SizeRequest,
  framing: Framing,
  position: Position,
): Picture {
  const { mode } = request;
  const { scaled, canvas } = framing;
  const { gravity = mode === 'auto' ? 'auto' : undefined } = position;
  // As on Cloudinary, an animation is cut at its centre, since the focus would jump between frames.
  if (followsContent(gravity) && picture.frames === 1)
    return keepContent(picture, request, framing, gravity!);

  const factor = scaled.width / picture.width;
  const [x, y] = [(position.x ?? 0) * factor, (position.y ?? 0) * factor];
  if (gravity === 'xy_center')
    return cut(picture, framing, { left: x - canvas.width / 2, top: y - canvas.height / 2 });
  if (mode !== 'crop' || gravity || (position.x ?? position.y) === undefined) {
    return cut(picture, framing, align(scaled, canvas, gravity ?? 'center', x, y));
  }
  // Cloudinary publishes no rule for a crop past the edge. With a gravity it has moved back inside; here it is cut short.
  const region = overlap(scaled, canvas, { left: Math.round(x), top: Math.round(y) });
  if (!region)
    throw badRequest(`x_ and y_ put the crop outside the ${picture.width}x${picture.height} picture`);
  return cut(picture, { scaled, canvas: region }, region);
}
