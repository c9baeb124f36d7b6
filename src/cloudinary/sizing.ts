import { CROP_MODES, type CropMode } from './crop-modes.js';

const COMPASS = /^(center|(north|south)(_east|_west)?|east|west)$/;
const CONTENT = /^(auto|faces?|custom)(:\w+)*$/;

export const QUALITY = /^(auto(:(best|good|eco|low))?|(100|[1-9]\d?)(:420|:444)?)$/;

export const isGravity = (gravity: string): boolean => COMPASS.test(gravity) || CONTENT.test(gravity);

/** The gravity that goes with `crop`: the one asked for where Cloudinary allows the pair. */
function gravityFor(crop: string, gravity: string): string {
  if (/_pad/.test(crop)) return /^auto/.test(gravity) ? gravity : 'auto';
  if (/^(l?fill|crop|thumb|auto)/.test(crop)) return gravity;
  return /pad/.test(crop) && COMPASS.test(gravity) ? gravity : '';
}

/** One component that sizes a picture. Keys are in the SDKs' order, as each spelling is cached and billed apart. */
export function sizingComponent(width?: number, height?: number, crop = 'fill', gravity = 'auto'): string {
  if (!CROP_MODES.includes(crop as CropMode)) crop = 'fill';
  gravity = gravityFor(crop, isGravity(gravity) ? gravity : 'auto');
  // A size with a decimal point would be read as a multiplier.
  const side = (key: string, pixels?: number): string =>
    pixels! > 0 ? key + (Math.round(pixels!) || 1) : '';
  return `c_${crop}${gravity && ',g_' + gravity}${side(',h_', height)}${side(',w_', width)}`;
}

/** `['if_end']` when `chain` ends inside a condition, which would swallow whatever follows. */
export const closeCondition = (chain: string): string[] =>
  /\/if_(?!end)[^,/]*(\/|$)(?!.*if_end)/.test(chain) ? ['if_end'] : [];
