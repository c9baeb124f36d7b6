import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { toHex } from '../pixels/color.js';
import { settle, type Open } from '../pixels/picture.js';
import { openImage } from '../sharp.js';
import { stemOf, type Found } from './files.js';
import { wordsOf } from './words.js';

export const WIDTHS = [160, 420, 720, 1280, 1920, 2560];
/** Also keeps a panorama on end within what WebP can hold. */
const MAX_HEIGHT = 8000;
/** Raise this when the same photo would give other files. */
const EXPORT_VERSION = 2;

export interface Photo {
  /** Its files are `<name>-<width>.webp`. */
  name: string;
  widths: number[];
  /** Of the largest. */
  height: number;
  /** What stands behind it, also once it has loaded. */
  colour: string;
  alt: string;
  caption: string;
}

/** It changes with the file, so a host may let browsers keep the renditions for ever. */
export function nameOf({ file, path }: Found): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error('it has gone, or is a link to a file that has');
  const { size, mtimeMs, ctimeMs } = stats;
  const hash = createHash('sha256')
    .update(`${[EXPORT_VERSION, file, size, mtimeMs, ctimeMs]}`)
    .digest('hex');
  const slug = stemOf(basename(file))
    .normalize('NFD')
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-');
  return `${slug?.slice(0, 60) ?? 'photo'}-${hash.slice(0, 12)}`;
}

async function colourBehind(open: Open): Promise<string> {
  const { hasAlpha } = await open().metadata();
  // A screenshot often has an alpha channel that it does not use.
  const alpha = hasAlpha ? await open().extractChannel('alpha').raw().toBuffer() : undefined;
  if (alpha?.some((value) => value < 255)) return 'transparent';
  const [r = 0, g = r, b = r] = await open().resize(1, 1, { fit: 'fill' }).removeAlpha().raw().toBuffer();
  return toHex({ r, g, b, alpha: 1 });
}

/** The photo and a rendition for each of its widths: upright, in sRGB and with no metadata. */
export async function makePhoto(path: Buffer, name: string): Promise<[Photo, Buffer[]]> {
  const bytes = await readFile(path);
  const original = openImage(bytes, { autoOrient: true, failOn: 'error' });
  const { format, xmp } = await original.metadata();
  // A drawing is as sharp at any size, whatever size it states.
  const withoutEnlargement = format !== 'svg';
  const open = await settle(
    original.resize(WIDTHS.at(-1), MAX_HEIGHT, { fit: 'inside', withoutEnlargement }),
  );
  const { width, height } = await open().metadata();
  const widths = [...WIDTHS.filter((each) => each < width * 0.9), width];
  const renditions: Buffer[] = [];
  for (const each of widths) renditions.push(await open().resize(each).webp({ quality: 80 }).toBuffer());
  return [
    { name, widths, height, colour: await colourBehind(open), ...(await wordsOf(bytes, xmp)) },
    renditions,
  ];
}
