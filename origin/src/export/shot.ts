import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { readExif } from '../metadata/exif.js';
import { openImage } from '../sharp.js';
import { extensionOf, whyUnreadable } from './files.js';
import type { ImageFolder } from './image-folder.js';
import { AT_A_GLANCE, lookAlike } from './likeness.js';
import { nameOf } from './names.js';
import type { Original } from './originals.js';
import { makePhoto, READING, type Photo } from './photo.js';
import { wordsOf } from './words.js';

/** What came of one file. A `twin` shows the same as a file of the same name, which is published in its place. */
export type Outcome = { file: string } & (
  { kind: 'made' | 'unchanged'; photo: Photo } | { kind: 'skipped'; reason: string } | { kind: 'twin' }
);

export type Taken = Extract<Outcome, { photo: Photo }>;

export const isTaken = (outcome: Outcome): outcome is Taken => 'photo' in outcome;

function readSidecar(path: Buffer): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw new Error(`the XMP file beside it cannot be read: ${whyUnreadable(cause)}`, { cause });
  }
}

async function timeOf({ path }: Original): Promise<number | undefined> {
  try {
    const { exif } = await openImage(await readFile(path), READING).metadata();
    return exif && readExif(exif).takenAt;
  } catch {
    return undefined;
  }
}

/**
 * As with a raw file, the photo beside a HEIC file was made from it, so that needs no decoder. But two phones give the
 * same names to their photos, which then differ in their times.
 */
async function hasStandIn(original: Original, published: Original[]): Promise<boolean> {
  if (!published.length || !/^hei[cf]$/.test(extensionOf(original.file))) return false;
  const [own, ...others] = await Promise.all([original, ...published].map(timeOf));
  return others.some((other) => !own || !other || other === own);
}

/** Gives the photo and, unless an earlier run has made them, its renditions. Gives nothing for a twin of `siblings`. */
async function read(
  original: Original,
  siblings: Photo[],
  folder: ImageFolder,
): Promise<[Photo?, Buffer[]?]> {
  const { file, path, sidecar, problem } = original;
  if (problem) throw new Error(problem);
  const bytes = await readFile(path);
  for (const sibling of siblings)
    if (await lookAlike(folder.readLargest(sibling), bytes, AT_A_GLANCE)) return [];

  const header = await openImage(bytes, READING).metadata();
  // Read on every run, since a sidecar changes without its photo.
  const words = wordsOf(bytes, header, sidecar && readSidecar(sidecar));
  const name = nameOf(file, bytes);
  const before = folder.madeBefore(name);
  if (before) return [{ ...before, ...words }];
  const [made, renditions] = await makePhoto(bytes, header);
  return [{ name, ...made, ...words }, renditions];
}

/** Publishes the next file of a shot. `earlier` is what came of the files before it. */
export async function take(shot: Original[], earlier: Outcome[], folder: ImageFolder): Promise<Outcome> {
  const original = shot[earlier.length]!;
  const { file } = original;
  const published = shot.filter((_, at) => at < earlier.length && isTaken(earlier[at]!));
  if (await hasStandIn(original, published)) return { file, kind: 'twin' };
  const siblings = earlier.filter(isTaken).map(({ photo }) => photo);
  let photo, renditions;
  try {
    [photo, renditions] = await read(original, siblings, folder);
  } catch (error) {
    return { file, kind: 'skipped', reason: whyUnreadable(error) };
  }
  if (!photo) return { file, kind: 'twin' };
  // Outside the `try`, since a full disk is no fault of the photo's.
  if (renditions) folder.add(photo, renditions);
  return { file, kind: renditions ? 'made' : 'unchanged', photo };
}
