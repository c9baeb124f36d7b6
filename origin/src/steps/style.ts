import { parseExpression } from '../../../src/cloudinary/expression.js';
import { badRequest } from '../errors.js';
import { parseColor } from '../pixels/color.js';
import { addBorder, fade, paintBackground, roundCorners } from '../pixels/decorate.js';
import type { Picture } from '../pixels/picture.js';
import { mirror, turn } from '../pixels/reframe.js';
import type { Corners } from '../pixels/shapes.js';
import { pads } from '../plan/geometry.js';
import type { Parameters } from '../plan/parameters.js';

export function angleParts(angle = ''): string[] {
  return parseExpression(angle) ? [angle] : angle.split('.').filter(Boolean);
}

/** `a_auto_left` and `a_auto_right`: a quarter turn, before sizing, when the shape asked for lies the other way. */
export function turnToFit(picture: Picture, parameters: Parameters): Picture {
  const way = angleParts(parameters.raw('a')).find((part) => part.startsWith('auto_'));
  if (!way) return picture;
  const [width, height] = [
    parameters.length('w', picture.width, 1),
    parameters.length('h', picture.height, 1),
  ];
  const asked = width && height ? width.pixels / height.pixels : (parameters.positive('ar') ?? 1);
  const disagrees = (asked - 1) * (picture.width - picture.height) < 0;
  return disagrees ? turn(picture, way === 'auto_left' ? -90 : 90) : picture;
}

export function applyAngle(input: Picture, parameters: Parameters): Picture {
  return angleParts(parameters.raw('a')).reduce((picture, part) => {
    if (part === 'hflip' || part === 'vflip') return mirror(picture, part);
    // These were seen to when the original was opened, or before sizing.
    return /^(ignore|exif|auto_)/.test(part) ? picture : turn(picture, parameters.compute(part));
  }, input);
}

function readCorners(parameters: Parameters, density: number): Corners | undefined {
  const radius = parameters.raw('r');
  if (radius === undefined || radius === 'max') return radius;
  const [a = 0, b = a, c = a, d = b] = radius
    .split(':')
    .map((corner) => parameters.compute(corner) * density);
  if (Math.min(a, b, c, d) < 0) throw badRequest('r_ comes to less than zero');
  return Math.max(a, b, c, d) > 0 ? [a, b, c, d] : undefined;
}

function applyOutline(picture: Picture, parameters: Parameters, density: number): Picture {
  const corners = readCorners(parameters, density);
  const [pixels = '0', color = 'black'] = parameters.word('bo')?.split('_solid_') ?? [];
  const width = Math.round(parseFloat(pixels) * density);
  if (width > 0) return addBorder(picture, width, parseColor(color), corners);
  return corners ? roundCorners(picture, corners) : picture;
}

/** Radius and border, then opacity, then the background behind them all. */
export function applyStyle(input: Picture, parameters: Parameters, density: number): Picture {
  const opacity = parameters.number('o') ?? 100;
  if (opacity < 0 || opacity > 100) throw badRequest(`o_ comes to ${opacity}, and must be from 0 to 100`);
  const background = parameters.word('b');
  const automatic = background?.startsWith('auto');
  if (automatic && !pads(parameters.word('c') ?? '') && !parameters.word('c')?.endsWith('_pad')) {
    throw badRequest('b_auto needs a mode that pads');
  }
  const paint = (picture: Picture): Picture =>
    background && !automatic ? paintBackground(picture, parseColor(background)) : picture;
  // Behind text, the background is part of the label, to be rounded and faded with it.
  const isLabel = (parameters.raw('l') ?? parameters.raw('u'))?.startsWith('text:');
  const styled = fade(applyOutline(isLabel ? paint(input) : input, parameters, density), opacity / 100);
  return isLabel ? styled : paint(styled);
}
