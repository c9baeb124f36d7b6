import cssColors from 'color-name';
import { badRequest } from '../errors.js';

/** Channels from 0 to 255; `alpha` from 0 to 1. */
export interface Color {
  r: number;
  g: number;
  b: number;
  alpha: number;
}

export const TRANSPARENT: Color = { r: 0, g: 0, b: 0, alpha: 0 };
export const WHITE: Color = { r: 255, g: 255, b: 255, alpha: 1 };

/** With the X11 and ImageMagick names that Cloudinary adds. */
const NAMED: Record<string, readonly number[]> = {
  ...cssColors,
  opaque: [0, 0, 0],
  fractal: [128, 128, 128],
  lightgoldenrod: [238, 221, 130],
  lightslateblue: [132, 112, 255],
  mediumforestgreen: [50, 129, 75],
  mediumgoldenrod: [209, 193, 102],
  navyblue: [0, 0, 128],
  violetred: [208, 32, 144],
};
/** X11's four shades of a colour, such as `red3`, by their brightest channel. Hues may differ a little from its table. */
const SHADES = [255, 238, 205, 139];

function channelsOf(text: string): readonly number[] | undefined {
  const [, name = '', digits] = /^([a-z]+)(\d*)$/.exec(text) ?? [];
  const channels = Object.hasOwn(NAMED, name) ? NAMED[name] : undefined;
  if (!channels || !digits) return channels;
  const brightest = /^gr[ae]y$/.test(name) ? (Number(digits) * 255) / 100 : SHADES[Number(digits) - 1];
  if (brightest === undefined || brightest > 255) return undefined;
  return channels.map((channel) => Math.round((channel * brightest) / Math.max(...channels, 1)));
}

/** Reads a CSS colour name, or `rgb:` and hex digits. */
export function parseColor(text: string): Color {
  const name = text.toLowerCase();
  if (name === 'transparent' || name === 'none') return TRANSPARENT;
  const [red, green = 0, blue = 0] = channelsOf(name) ?? [];
  if (red !== undefined) return { r: red, g: green, b: blue, alpha: 1 };
  const hex = /^(?:rgb:)?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(name)?.[1];
  if (!hex) throw badRequest(`Unknown colour ${text}: expected a CSS colour name, or rgb: and hex digits`);
  const [r = 0, g = 0, b = 0, alpha = 255] = Buffer.from(
    hex.length < 6 ? hex.replace(/./g, '$&$&') : hex,
    'hex',
  );
  return { r, g, b, alpha: alpha / 255 };
}

export const toHex = ({ r, g, b }: Color): string => `#${Buffer.from([r, g, b]).toString('hex')}`;
