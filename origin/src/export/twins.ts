// Of the files of one name, one may be a copy of another in a second format. That is a guess, so it only ever leaves a
// file out, which the owner is told. It never keeps a picture online.
import { readFile } from 'node:fs/promises';
import { readExif } from '../metadata/exif.js';
import { extensionOf } from './files.js';
import type { Original } from './originals.js';
import { openPhoto } from './photo.js';

/** The side to which both pictures are shrunk, and how far any value may then differ, of 255. */
const SIDE = 16;
const TOLERANCE = 28;

async function timeOf({ path }: Original): Promise<number | undefined> {
  try {
    const { exif } = await openPhoto(await readFile(path)).metadata();
    return exif && readExif(exif).takenAt;
  } catch {
    return undefined;
  }
}

/** Allows for another format, size and quality. A file that cannot be read resembles nothing. */
async function resembles(rendition: Buffer, { path }: Original): Promise<boolean> {
  try {
    const { width, height } = await openPhoto(rendition).metadata();
    // An encoder's noise evens out only over several pixels.
    const side = Math.ceil(Math.min(SIDE, Math.max(width, height) / 4));
    const [first, second] = await Promise.all(
      [rendition, await readFile(path)].map((bytes) =>
        openPhoto(bytes)
          .resize(side, side, { fit: 'fill', kernel: 'linear', fastShrinkOnLoad: false })
          .flatten({ background: 'white' })
          .raw()
          .toBuffer(),
      ),
    );
    return first!.every((value, at) => Math.abs(value - second![at]!) <= TOLERANCE);
  } catch {
    return false;
  }
}

/** Whether `original` is taken for a copy of `shown`, a file of the same name that has been published as `rendition`. */
export async function isTwin(original: Original, shown: Original, rendition: Buffer): Promise<boolean> {
  if (!/^(hei[cf]|hif)$/.test(extensionOf(original.file))) return resembles(rendition, original);
  // As with a raw file, the photo beside a HEIC file was made from it. But two phones give the same names to their
  // photos, which then differ in their times.
  const [own, other] = await Promise.all([original, shown].map(timeOf));
  return !own || !other || own === other;
}
