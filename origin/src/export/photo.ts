import type { Metadata, Sharp } from 'sharp';
import { convertHeic, needsHeicDecoder } from '../heic/heic.js';
import { toHex } from '../pixels/color.js';
import { openRaw, type Open } from '../pixels/picture.js';
import { openImage } from '../sharp.js';
import { digestOf } from './names.js';
import type { Words } from './words.js';

export const WIDTHS = [160, 420, 720, 1280, 1920, 2560];
/** Also keeps a panorama on end within what WebP can hold. */
const MAX_HEIGHT = 8000;
/** A server gives up on a picture that takes long. An export waits for its owner's files. */
const PATIENTLY = { seconds: 0 };

interface Look {
  widths: number[];
  /** Of the largest. */
  height: number;
  /** What stands behind it, also once it has loaded. */
  colour: string;
  /** A digest of the decoded pixels that its renditions were made from. The formats before 3 have none. */
  pixels?: string;
}

export interface Picture extends Look {
  /** Its files are `<name>-<width>.webp`. */
  name: string;
}

export type Photo = Picture & Words;

export const openPhoto = (bytes: Buffer): Sharp =>
  openImage(bytes, { autoOrient: true, failOn: 'error' }).timeout(PATIENTLY);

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
  const original = openPhoto(needsHeicDecoder(header) ? await convertHeic(bytes, header) : bytes);
  // A drawing is as sharp at any size, whatever size it states.
  const withoutEnlargement = header.format !== 'svg';
  const { data, info } = await original
    .resize(WIDTHS.at(-1), MAX_HEIGHT, { fit: 'inside', withoutEnlargement })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, height, channels } = info;
  const open = (): Sharp => openRaw(data, info, channels).timeout(PATIENTLY);
  const pixels = `${width}x${height}-${digestOf(data, Infinity)}`;
  const widths = [...WIDTHS.filter((each) => each < width * 0.9), width];
  const renditions: Buffer[] = [];
  for (const each of widths) renditions.push(await open().resize(each).webp({ quality: 80 }).toBuffer());
  return [{ widths, height, colour: await colourBehind(open), pixels }, renditions];
}
