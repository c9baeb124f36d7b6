import type { Matrix3x3, Sharp } from 'sharp';
import { scaleSize, type Size } from '../plan/geometry.js';
import type { Color } from './color.js';
import { settle, sizeOf, type Open } from './picture.js';
import { svg } from './shapes.js';

export interface EffectInput extends Size {
  open: Open;
  level: number;
  /** From `co_`. */
  color: Color;
}

export interface Effect {
  /** Missing for an effect that takes no level. */
  levels?: [min: number, max: number, usual: number];
  apply(input: EffectInput): Sharp | Promise<Sharp>;
}

/** Rec. 709 weights. */
const LUMA = [0.2126, 0.7152, 0.0722] as const;
const GRAY: Matrix3x3 = [[...LUMA], [...LUMA], [...LUMA]];
/** The matrix of the CSS `sepia()` filter. */
const SEPIA: Matrix3x3 = [
  [0.393, 0.769, 0.189],
  [0.349, 0.686, 0.168],
  [0.272, 0.534, 0.131],
];
const LEVELS_PER_SIGMA = 50;
const LEAST_SIGMA = 0.3;
/** A wider blur is done on a smaller copy, where it looks the same and costs far less. */
const WIDEST_SIGMA = 8;

const partly = (matrix: Matrix3x3, share: number): Matrix3x3 =>
  matrix.map((row, y) => row.map((value, x) => value * share + (x === y ? 1 - share : 0))) as Matrix3x3;

async function blur({ open, level, width, height }: EffectInput): Promise<Sharp> {
  const sigma = Math.max(level / LEVELS_PER_SIGMA, LEAST_SIGMA);
  // sharp's usual kernel is cut short, which squares off bright spots, and its rounding shifts transparency.
  const kernel = { minAmplitude: 0.05, precision: 'float' } as const;
  if (sigma <= WIDEST_SIGMA) return open().blur({ sigma, ...kernel });
  const small = scaleSize({ width, height }, WIDEST_SIGMA / sigma);
  const blurred = await settle(
    open()
      .resize({ ...small, fit: 'fill' })
      .blur({ sigma: WIDEST_SIGMA, ...kernel }),
  );
  return blurred().resize(width, height, { fit: 'fill' });
}

async function pixelate(input: EffectInput): Promise<Sharp> {
  const square = Math.round(input.level);
  const across = (side: number): number => Math.ceil(side / square);
  const [columns, rows] = [across(input.width), across(input.height)];
  const cells = await settle(input.open().resize(columns, rows, { fit: 'fill', kernel: 'linear' }));
  return cells()
    .resize(columns * square, rows * square, { fit: 'fill', kernel: 'nearest' })
    .extract({ left: 0, top: 0, ...sizeOf(input) });
}

function vignette(input: EffectInput): Sharp {
  const strength = input.level / 100;
  const shade = svg(
    input,
    `<radialGradient id="shade" r="0.71"><stop offset="${0.6 - strength / 2}" stop-opacity="0"/>
       <stop offset="1" stop-opacity="${Math.sqrt(strength)}"/></radialGradient>
     <rect width="100%" height="100%" fill="url(#shade)"/>`,
  );
  return input.open().composite([{ ...shade, blend: 'atop' }]);
}

function colorize({ open, level, color: { r, g, b } }: EffectInput): Sharp {
  const share = level / 100;
  return open().linear(Array(3).fill(1 - share), [r * share, g * share, b * share]);
}

function contrast({ open, level }: EffectInput): Sharp {
  const slope = 1 + level / 100;
  return open().linear(slope, 128 * (1 - slope));
}

function gamma({ open, level }: EffectInput): Sharp {
  // sharp darkens by its first figure and lightens by its second, and takes neither below 1.
  const lightening = 1 + level / 100;
  return lightening >= 1 ? open().gamma(1, lightening) : open().gamma(1 / lightening, 1);
}

async function blackwhite({ open, level }: EffectInput): Promise<Sharp> {
  const gray = await settle(open().recomb(GRAY));
  // A slope this steep is a threshold that, unlike sharp's own, leaves transparency as it is.
  return gray().linear(255, -255 * Math.floor((level * 255) / 100));
}

const sharpen: Effect = {
  levels: [1, 2000, 100],
  apply: ({ open, level }) => open().sharpen({ sigma: 1, m1: level / 100, m2: level / 50 }),
};

/** Ranges and usual levels are Cloudinary's. Its formulas are not published, so these are ours. */
export const EFFECTS: ReadonlyMap<string, Effect> = new Map<string, Effect>([
  ['blackwhite', { levels: [0, 100, 50], apply: blackwhite }],
  ['blur', { levels: [1, 2000, 100], apply: blur }],
  ['brightness', { levels: [-99, 100, 80], apply: ({ open, level }) => open().linear(1 + level / 100, 0) }],
  ['colorize', { levels: [0, 100, 100], apply: colorize }],
  ['contrast', { levels: [-100, 100, 0], apply: contrast }],
  ['gamma', { levels: [-50, 150, 0], apply: gamma }],
  ['grayscale', { apply: ({ open }) => open().recomb(GRAY) }],
  [
    'hue',
    {
      levels: [-100, 100, 80],
      apply: ({ open, level }) => open().modulate({ hue: Math.round(level * 1.8) }),
    },
  ],
  ['negate', { apply: ({ open }) => open().negate({ alpha: false }) }],
  ['pixelate', { levels: [1, 2000, 5], apply: pixelate }],
  [
    'saturation',
    { levels: [-100, 100, 80], apply: ({ open, level }) => open().recomb(partly(GRAY, -level / 100)) },
  ],
  ['sepia', { levels: [1, 100, 80], apply: ({ open, level }) => open().recomb(partly(SEPIA, level / 100)) }],
  ['sharpen', sharpen],
  ['unsharp_mask', sharpen],
  ['vignette', { levels: [0, 100, 20], apply: vignette }],
]);
