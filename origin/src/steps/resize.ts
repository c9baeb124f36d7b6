import { badRequest } from '../errors.js';
import { TRANSPARENT, parseColor } from '../pixels/color.js';
import type { Picture } from '../pixels/picture.js';
import { pad, scale, type Background } from '../pixels/reframe.js';
import { MAX_OUTPUT_SIDE } from '../plan/delivery.js';
import { align, area, cuts, frame, pads, scaleSize, type Framing, type Size } from '../plan/geometry.js';
import type { Length, Parameters } from '../plan/parameters.js';
import { keepPart, type Position } from './crop.js';
import type { Stage } from './stage.js';

export function readPosition(parameters: Parameters, { picture, density }: Stage): Position {
  return {
    gravity: parameters.word('g'),
    x: parameters.length('x', picture.width, density)?.pixels,
    y: parameters.length('y', picture.height, density)?.pixels,
  };
}

function readBackground(parameters: Parameters): Background {
  const value = parameters.word('b');
  if (value?.startsWith('auto')) return value === 'auto:predominant' ? 'predominant' : 'border';
  // A colour is painted when the component's other actions are done, so as to reach rounded corners too.
  return value && parseColor(value).alpha === 1 ? parseColor(value) : TRANSPARENT;
}

function readSide(parameters: Parameters, key: string, whole: number, density: number): Length | undefined {
  const side = parameters.length(key, whole, density);
  if (side && side.pixels <= 0) throw badRequest(`${key}_ comes to ${side.pixels}, and must be above zero`);
  return side;
}

/** A vector drawing has no size of its own for these modes to stop at. */
const ENLARGING: Record<string, string> = { limit: 'fit', lfill: 'fill', lpad: 'pad' };

/** So it stops at the largest result that can be delivered. */
function deliverable({ budget }: Picture, { scaled, canvas }: Framing): Framing {
  const byArea = Math.sqrt(budget.limits.outputPixels / area(canvas));
  const factor = Math.min(byArea, MAX_OUTPUT_SIDE / Math.max(canvas.width, canvas.height));
  // A little less, as the sides are rounded.
  const shrink = (size: Size): Size => (factor < 1 ? scaleSize(size, factor * 0.99) : size);
  return { scaled: shrink(scaled), canvas: shrink(canvas) };
}

/** An animation whose enlarged frames would be over the limit gets the shape asked for, at its own sharpness. */
function affordable(picture: Picture, framing: Framing): Framing {
  const { scaled, canvas } = framing;
  const { animationPixels, intermediatePixels, outputPixels } = picture.budget.limits;
  const factor = Math.max(picture.width / scaled.width, picture.height / scaled.height);
  const limit = Math.min(animationPixels, intermediatePixels);
  const isTooMuch = area(canvas) * picture.frames > limit && area(canvas) <= outputPixels;
  if (picture.frames === 1 || factor >= 1 || !isTooMuch) return framing;
  return { scaled: scaleSize(scaled, factor), canvas: scaleSize(canvas, factor) };
}

/** The `c_`, `w_`, `h_`, `ar_` and `z_` of one component. `wanted` is the density that a `dpr_` has asked for. */
export function resize(stage: Stage, parameters: Parameters, position: Position, wanted: number): Stage {
  let { picture } = stage;
  const asked = parameters.word('c') ?? 'scale';
  const mode = (picture.drawnAt && ENLARGING[asked]) || asked;
  const measure = parameters.hasFlag('relative') && stage.under ? stage.under : stage;
  // A crop names a region of the picture as it is; the other modes name the size of the result.
  const density = mode === 'crop' ? stage.density : wanted;
  const width = readSide(parameters, 'w', measure.picture.width, density);
  const height = readSide(parameters, 'h', measure.picture.height, density);
  const aspectRatio = parameters.positive('ar');
  const zoom = parameters.positive('z');
  if (zoom && !cuts(mode)) throw badRequest(`z_ needs a mode that crops, not c_${mode}`);
  if (!width && !height && !aspectRatio && !zoom && mode !== 'crop') return stage;

  const ignoreAspectRatio = parameters.hasFlag('ignore_aspect_ratio');
  const request = {
    mode,
    width: width?.pixels,
    height: height?.pixels,
    aspectRatio,
    zoom,
    ignoreAspectRatio,
  };
  const exact = frame(picture, request);
  const framing = mode === asked ? affordable(picture, exact) : deliverable(picture, exact);
  const isEnlarged = area(framing.scaled) > area(picture) && area(framing.scaled) <= area(framing.canvas) * 4;
  if (picture.drawnAt && isEnlarged && (position.x ?? position.y) === undefined)
    picture = picture.drawnAt(framing.scaled);
  let result = cuts(mode) ? keepPart(picture, request, framing, position) : scale(picture, framing.scaled);
  if (pads(mode)) {
    const place = align(framing.canvas, result, position.gravity ?? 'center', position.x, position.y);
    result = pad(result, framing.canvas, place, readBackground(parameters));
  }
  const side = width ?? height;
  if (!side || mode === 'crop') return { ...stage, picture: result };
  return { ...stage, picture: result, density: side.relative ? measure.density : wanted };
}
