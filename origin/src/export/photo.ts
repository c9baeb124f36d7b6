import type { Metadata, Sharp } from 'sharp';
import { convertHeic, needsHeicDecoder } from '../heic/heic.js';
import { toHex } from '../pixels/color.js';
import { openRaw, type Open } from '../pixels/picture.js';
import { openImage } from '../sharp.js';
import { digestOf } from './names.js';
import type { Words } from './words.js';

export const FULL_WIDTH = 2560;
export const WIDTHS = [160, 420, 720, 1280, 1920, FULL_WIDTH];
/** Width over height, from which a photo is a panorama. */
export const PANORAMA_SHAPE = 2;
/** As many pixels as an upright photo of 2:3 has at the full width. */
const PANORAMA_AREA = FULL_WIDTH * FULL_WIDTH * 1.5;
const PANORAMA_WIDTHS = [3840, 5760];
const WEBP_MAX_SIDE = 16383;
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

export interface Photo extends Picture, Words {
  /** Its sub-folder. The formats before 3 noted none. */
  album?: string;
}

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

/** A panorama is published by its area, since at the full width it would be too low to zoom into. */
function widestOf({ autoOrient: { width, height }, format }: Metadata): number {
  if (width / height < PANORAMA_SHAPE) return FULL_WIDTH;
  const byArea = Math.round(Math.sqrt((PANORAMA_AREA * width) / height));
  return Math.max(FULL_WIDTH, Math.min(byArea, WEBP_MAX_SIDE, format === 'svg' ? Infinity : width));
}

/** Whether it is a panorama that stops at the full width, as those of earlier versions do. */
export const lacksWideRenditions = ({ widths }: Look, header: Metadata): boolean =>
  widths.at(-1) === FULL_WIDTH && widestOf(header) > FULL_WIDTH;

/** Decodes a photo once, at no more than `widest`, and makes its renditions from that. */
async function render(
  bytes: Buffer,
  { format }: Metadata,
  steps: number[],
  widest: number,
): Promise<[Look, Buffer[]]> {
  // A drawing is as sharp at any size, whatever size it states.
  const withoutEnlargement = format !== 'svg';
  const { data, info } = await openPhoto(bytes)
    .resize(widest, MAX_HEIGHT, { fit: 'inside', withoutEnlargement })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, height, channels } = info;
  const open = (): Sharp => openRaw(data, info, channels).timeout(PATIENTLY);
  const pixels = `${width}x${height}-${digestOf(data, Infinity)}`;
  const widths = [...steps.filter((each) => each < width * 0.9), width];
  const renditions: Buffer[] = [];
  for (const each of widths) renditions.push(await open().resize(each).webp({ quality: 80 }).toBuffer());
  return [{ widths, height, colour: await colourBehind(open), pixels }, renditions];
}

/** A rendition for each of a photo's widths: upright, in sRGB and with no metadata. */
export async function makePhoto(bytes: Buffer, header: Metadata): Promise<[Look, Buffer[]]> {
  const readable = needsHeicDecoder(header) ? await convertHeic(bytes, header) : bytes;
  // A panorama's narrower renditions are made as any photo's, so their bytes prove an earlier site's to be the same.
  const [look, renditions] = await render(readable, header, WIDTHS, FULL_WIDTH);
  if (!lacksWideRenditions(look, header)) return [look, renditions];
  const [wide, wideRenditions] = await render(readable, header, PANORAMA_WIDTHS, widestOf(header));
  return [{ ...wide, widths: [...look.widths, ...wide.widths] }, [...renditions, ...wideRenditions]];
}
