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

/** Reads a CSS colour name, or `rgb:` and hex digits. */
export function parseColor(text: string): Color {
  const name = text.toLowerCase();
  if (name === 'transparent' || name === 'none') return TRANSPARENT;
  if (Object.hasOwn(cssColors, name)) {
    const [r, g, b] = cssColors[name as keyof typeof cssColors];
    return { r, g, b, alpha: 1 };
  }
  const hex = /^(?:rgb:)?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(name)?.[1];
  if (!hex) throw badRequest(`Unknown colour ${text}: expected a CSS colour name, or rgb: and hex digits`);
  const [r = 0, g = 0, b = 0, alpha = 255] = Buffer.from(
    hex.length < 6 ? hex.replace(/./g, '$&$&') : hex,
    'hex',
  );
  return { r, g, b, alpha: alpha / 255 };
}

export const toHex = ({ r, g, b }: Color): string => `#${Buffer.from([r, g, b]).toString('hex')}`;
