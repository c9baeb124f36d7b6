import { CROP_MODES, type CropMode } from './crop-modes.js';
import { parseExpression } from './expression.js';
import {
  COLOR_NAMES,
  COMPASS_POINTS,
  FOCAL_GRAVITIES,
  FORMATS,
  LEVEL_EFFECTS,
  OTHER_EFFECTS,
} from './vocabulary.js';

/** What a key sets, and a test that gives the reason a value is refused, or nothing. */
interface Rule {
  name: string;
  refuse: (value: string) => string | undefined;
}
type Test = Rule['refuse'];

/** At this multiplier even a 100 × 100 picture reaches the limit of 25 megapixels. */
const HOPELESS_MULTIPLIER = 50;

const expect =
  (accepts: (value: string) => boolean, wanted: string): Test =>
  (value) =>
    accepts(value) ? undefined : `expected ${wanted}`;
const matching = (pattern: RegExp, wanted: string): Test => expect((value) => pattern.test(value), wanted);

/** A literal must pass `accepts`; anything computed can only be judged when the picture is known. */
function isNumeric(value: string, accepts: (number: number) => boolean = () => true): boolean {
  const expression = parseExpression(value);
  if (expression?.kind !== 'number') return expression !== undefined && expression.kind !== 'string';
  return Number.isFinite(expression.value) && accepts(expression.value);
}
const isPositive = (value: string): boolean => isNumeric(value, (number) => number > 0);
const isBetween = (value: string, min: number, max: number): boolean =>
  isNumeric(value, (number) => number >= min && number <= max);

const isColor = (value: string): boolean =>
  /^(rgb:([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgb:)?\$[a-z][a-z\d]*)$/i.test(value) ||
  COLOR_NAMES.has(
    value.toLowerCase().replace(/(?<=^gr[ae]y)(100|\d\d?)$|(?<!\d|^(none|transparent))[1-4]$/, ''),
  );
const COLOR = 'a colour name, or rgb: and 3, 4, 6 or 8 hex digits';

const side: Test = (value) => {
  if (!isPositive(value)) return 'expected pixels, a decimal multiplier or an expression, above zero';
  if (!/^\d+\.\d*$/.test(value) || Number(value) < HOPELESS_MULTIPLIER) return undefined;
  return `a decimal is a multiplier, so this asks for ${value} times the size; round it to give pixels`;
};

const effect: Test = (value) => {
  const [name = '', ...options] = value.split(':');
  if (name.startsWith('$')) return undefined;
  if (!LEVEL_EFFECTS.has(name) && !OTHER_EFFECTS.has(name)) return 'no effect has this name';
  const level = options.join(':');
  const takesNumber = LEVEL_EFFECTS.has(name) || (name === 'contrast' && !/^(level|type)_/.test(level));
  return takesNumber && options.length > 0 && !isNumeric(level) ? 'its level must be a number' : undefined;
};

const layer: Test = (value) => {
  if (!value.startsWith('text:')) return undefined;
  return /^text:[^:]+(:.+)?$/s.test(value) ? undefined : 'expected text:<font>_<size>:<text>';
};

function isGravity(value: string): boolean {
  const name = value.split(':')[0]!;
  // A detection model, as in `coco_v2_dog`, may know any object.
  return COMPASS_POINTS.has(name) || FOCAL_GRAVITIES.has(name) || /^\$|_v\d+(_|$)/.test(name);
}

function isAngle(value: string): boolean {
  const isPart = (part: string): boolean =>
    /^([hv]flip|ignore|exif|auto_(left|right))$/.test(part) || isNumeric(part);
  return isNumeric(value) || value.split('.').every(isPart);
}

function isQuality(value: string): boolean {
  if (/^(auto(:(best|good|eco|low))?(:(sensitive|420|444))?|jpegmini(:\w+)?)$/.test(value)) return true;
  return isBetween(value.replace(/:(420|444|qmax_\d+)$/, ''), 1, 100) && !/^\d+:(?!420|444|qmax)/.test(value);
}

function isRadius(value: string): boolean {
  const corners = value.split(':');
  return (
    value === 'max' || (corners.length <= 4 && corners.every((corner) => isBetween(corner, 0, Infinity)))
  );
}

function isBorder(value: string): boolean {
  const color = /^(?:\d+(?:\.\d+)?|\$[a-z][a-z\d]*?)(?:px)?_solid_(.+)$/i.exec(value)?.[1];
  return color === undefined ? /^\$[a-z\d]+$/i.test(value) : isColor(color);
}

const isTime = (value: string): boolean => /^(auto|\d+(\.\d+)?[p%])$/.test(value) || isNumeric(value);
const isBackground = (value: string): boolean =>
  /^(auto|blurred|gen_fill)(:|$)/.test(value) || isColor(value);
const isCropMode = (value: string): boolean =>
  CROP_MODES.includes(value as CropMode) || value.startsWith('$');
const isFormat = (value: string): boolean =>
  /^(auto(:\w+)?|\$.+)$/.test(value) || FORMATS.has(value.toLowerCase());
const isCondition = (value: string): boolean =>
  value === 'else' || value === 'end' || parseExpression(value)?.kind === 'operation';

const anything: Test = () => undefined;
const offset = expect(isNumeric, 'a number or an expression');
const time = expect(isTime, 'seconds, or a percentage such as 30p');

const RULES: Record<string, [name: string, refuse: Test]> = {
  a: ['angle', expect(isAngle, 'degrees, hflip, vflip, ignore, auto_left or auto_right')],
  ac: ['audio codec', anything],
  af: ['audio frequency', matching(/^(\d+|iaf|\$.+)$/, 'a frequency in Hz, or iaf')],
  ar: ['aspect ratio', expect(isPositive, 'a:b or a decimal, above zero')],
  b: ['background', expect(isBackground, `auto, ${COLOR}`)],
  bl: ['baseline', anything],
  bo: ['border', expect(isBorder, `<width>px_solid_ and ${COLOR}`)],
  br: ['bit rate', matching(/^(\d+(\.\d+)?[km]?(:constant)?|av:.+|\$.+)$/i, 'bits a second, such as 500k')],
  c: ['crop mode', expect(isCropMode, `one of ${CROP_MODES.join(', ')}`)],
  co: ['colour', expect(isColor, COLOR)],
  cs: ['colour space', anything],
  d: ['default image', anything],
  dl: ['delay', expect((value) => isBetween(value, 0, Infinity), 'milliseconds')],
  dn: ['density', expect((value) => isBetween(value, 1, 300), '1 to 300')],
  dpr: [
    'pixel ratio',
    expect((value) => value === 'auto' || isPositive(value), 'auto or a number above zero'),
  ],
  du: ['duration', time],
  e: ['effect', effect],
  eo: ['end offset', time],
  f: ['format', expect(isFormat, 'auto or a format such as jpg, png, webp or avif')],
  fn: ['custom function', anything],
  fps: ['frame rate', matching(/^([\d.]+(-[\d.]*)?|\$.+)$/, 'a rate, or a range such as 24-30')],
  g: ['gravity', expect(isGravity, 'a compass point such as north_east, auto, face, faces or xy_center')],
  h: ['height', side],
  if: ['condition', expect(isCondition, 'a comparison such as w_gt_300, else or end')],
  ki: ['keyframe interval', expect(isPositive, 'seconds')],
  l: ['overlay', layer],
  o: ['opacity', expect((value) => isBetween(value, 0, 100), '0 to 100')],
  p: ['prefix', anything],
  pg: ['page', anything],
  q: ['quality', expect(isQuality, '1 to 100, auto, or auto: and best, good, eco or low')],
  r: ['radius', expect(isRadius, 'max, or 1 to 4 pixel values joined by colons')],
  so: ['start offset', time],
  sp: ['streaming profile', anything],
  t: ['named transformation', matching(/^[^\\?&#<>]{1,1024}$/, 'a name without \\ ? & # < >')],
  u: ['underlay', layer],
  vc: ['video codec', anything],
  vs: ['video sampling', matching(/^([\d.]+s?|\$.+)$/, 'a number of frames, or seconds such as 2s')],
  w: ['width', (value) => (/^auto(:|$)/.test(value) ? undefined : side(value))],
  x: ['x offset', offset],
  y: ['y offset', offset],
  z: ['zoom', expect(isPositive, 'a number above zero')],
};

export function ruleFor(key: string): Rule | undefined {
  const rule = Object.hasOwn(RULES, key) ? RULES[key] : undefined;
  return rule && { name: rule[0], refuse: rule[1] };
}
