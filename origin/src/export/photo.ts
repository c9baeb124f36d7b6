import type { Metadata } from 'sharp';
import { convertHeic, needsHeicDecoder } from '../heic/heic.js';
import { toHex } from '../pixels/color.js';
import { settle, type Open } from '../pixels/picture.js';
import { openImage } from '../sharp.js';
import type { Words } from './words.js';

export const WIDTHS = [160, 420, 720, 1280, 1920, 2560];
/** Also keeps a panorama on end within what WebP can hold. */
const MAX_HEIGHT = 8000;
export const READING = { autoOrient: true, failOn: 'error' } as const;

interface Look {
  widths: number[];
  /** Of the largest. */
  height: number;
  /** What stands behind it, also once it has loaded. */
  colour: string;
}

export interface Photo extends Look, Words {
  /** Its files are `<name>-<width>.webp`. */
  name: string;
}

async function colourBehind(open: Open): Promise<string> {
  const { hasAlpha } = await open().metadata();
  // A screenshot often has an alpha channel that it does not use.
  const alpha = hasAlpha ? await open().extractChannel('alpha').raw().toBuffer() : undefined;
  if (alpha?.some((value) => value < 255)) return 'transparent';
  const [r = 0, g = r, b = r] = await open().resize(1, 1, { fit: 'fill' }).removeAlpha().raw().toBuffer();
  return toHex({ r, g, b, alpha: 1 });
}

/** A rendition for each of a photo's widths: upright, in sRGB and with no metadata. */
export async function makePhoto(bytes: Buffer, header: Metadata): Promise<[Look, Buffer[]]> {
  const original = openImage(needsHeicDecoder(header) ? await convertHeic(bytes, header) : bytes, READING);
  // A drawing is as sharp at any size, whatever size it states.
  const withoutEnlargement = header.format !== 'svg';
  const open = await settle(
    original.resize(WIDTHS.at(-1), MAX_HEIGHT, { fit: 'inside', withoutEnlargement }),
  );
  const { width, height } = await open().metadata();
  const widths = [...WIDTHS.filter((each) => each < width * 0.9), width];
  const renditions: Buffer[] = [];
  for (const each of widths) renditions.push(await open().resize(each).webp({ quality: 80 }).toBuffer());
  return [{ widths, height, colour: await colourBehind(open) }, renditions];
}
