import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { toHex } from '../pixels/color.js';
import { settle } from '../pixels/picture.js';
import { openImage } from '../sharp.js';
import { stemOf, writeWhole } from './files.js';
import { wordsOf } from './words.js';

export const WIDTHS = [160, 420, 720, 1280, 1920, 2560];
/** Also keeps a panorama on end within what WebP can hold. */
const MAX_HEIGHT = 8000;
/** Raise this when the same photo would give other files. */
const EXPORT_VERSION = 1;
/** The files of a photo, and no others. */
export const OWN_FILE = /^(.*-[\da-f]{12})(-\d+\.webp|\.json)$/;

export interface Photo {
  /** Its files are `<name>-<width>.webp`. */
  name: string;
  widths: number[];
  /** Of the largest. */
  height: number;
  colour: string;
  alt: string;
  caption: string;
}

/** It changes with the file, so a host may let browsers keep the renditions for ever. */
export function nameOf(root: string, file: string): string {
  const { size, mtimeMs, ctimeMs } = statSync(join(root, file));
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

/** What an earlier run has made of a photo, if all of it is still there. */
export function madeBefore(folder: string, name: string): Photo | undefined {
  try {
    const photo = JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8')) as Photo;
    return photo.widths.every((width) => existsSync(join(folder, `${name}-${width}.webp`)))
      ? photo
      : undefined;
  } catch {
    return undefined;
  }
}

/** Upright, in sRGB and with no metadata. Gives the photo and the function that writes it, so that its faults are told apart. */
export async function makePhoto(path: string, name: string): Promise<[Photo, (folder: string) => void]> {
  const bytes = await readFile(path);
  const original = openImage(bytes, { autoOrient: true, failOn: 'error' });
  const open = await settle(
    original.resize(WIDTHS.at(-1), MAX_HEIGHT, { fit: 'inside', withoutEnlargement: true }),
  );
  const { width, height } = await open().metadata();
  const widths = [...WIDTHS.filter((each) => each < width * 0.9), width];
  const renditions: Buffer[] = [];
  for (const each of widths) renditions.push(await open().resize(each).webp({ quality: 80 }).toBuffer());
  const [r = 0, g = r, b = r] = await open()
    .resize(1, 1, { fit: 'fill' })
    .flatten({ background: '#fff' })
    .raw()
    .toBuffer();
  const photo = { name, widths, height, colour: toHex({ r, g, b, alpha: 1 }), ...wordsOf(bytes) };
  const write = (folder: string): void => {
    widths.forEach((each, at) => writeWhole(join(folder, `${name}-${each}.webp`), renditions[at]!));
    // Last, since it says that the rest is there.
    writeWhole(join(folder, `${name}.json`), JSON.stringify(photo));
  };
  return [photo, write];
}
