import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { readMetadata } from '../metadata/blocks.js';
import { MAX_XMP_BYTES, Xmp } from '../metadata/xmp.js';
import { albumOf, whyUnreadable, type Omission } from './files.js';
import type { ImageFolder } from './image-folder.js';
import type { Listing } from './listing.js';
import { nameOf } from './names.js';
import { shownInstead, type Original } from './originals.js';
import { lacksWideRenditions, makePhoto, openPhoto, type Photo } from './photo.js';
import { timeTaken } from './time-taken.js';
import { isTwin } from './twins.js';
import { wordsOf } from './words.js';

/** What came of one file. */
export type Outcome = Original &
  (
    | { kind: 'made' | 'unchanged'; photo: Photo; takenAt?: number; brokenSidecar?: Omission }
    | { kind: 'skipped' | 'passedOver'; reason: string }
  );

export type Taken = Extract<Outcome, { photo: Photo }>;

export const isTaken = (outcome: Outcome): outcome is Taken => 'photo' in outcome;

const BROKEN_SIDECAR = `it is cut short, is not XML or is over ${MAX_XMP_BYTES / 1e6} MB, so its photo has only its own words`;

function readSidecar(path: Buffer): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw new Error(`the XMP file beside it cannot be read: ${whyUnreadable(cause)}`, { cause });
  }
}

/** Gives the photo and, unless an earlier run has made them, its renditions. */
async function read(original: Original, folder: ImageFolder): Promise<[Taken, Buffer[]?]> {
  const { file, path, sidecar, problem } = original;
  if (problem) throw new Error(problem);
  const bytes = await readFile(path);
  const header = await openPhoto(bytes).metadata();
  // Read on every run, since a sidecar changes without its photo.
  const beside = sidecar && Xmp.parse(readSidecar(sidecar.path));
  const brokenSidecar = sidecar && !beside ? { file: sidecar.file, reason: BROKEN_SIDECAR } : undefined;
  const metadata = readMetadata(bytes, header);
  const name = nameOf(file, bytes);
  const made = folder.madeBefore(name);
  const before = made && !lacksWideRenditions(made, header) ? made : undefined;
  const [look, renditions] = before ? [before] : await makePhoto(bytes, header);
  const photo = { ...look, name, ...wordsOf(metadata, beside), album: albumOf(file) };
  const takenAt = timeTaken(metadata, beside);
  return [{ ...original, kind: before ? 'unchanged' : 'made', photo, takenAt, brokenSidecar }, renditions];
}

/** Publishes a file, unless it is a copy of one of `siblings`, the earlier files of its name. */
export async function take(
  original: Original,
  siblings: Outcome[],
  folder: ImageFolder,
  listing: Listing,
): Promise<Outcome> {
  for (const sibling of siblings) {
    // One that cannot be read today is still shown.
    const held = sibling.kind === 'skipped' && listing.photoOf(sibling.file);
    const shown = isTaken(sibling) ? sibling.photo : held && folder.madeBefore(held.name);
    // A guess is no reason to take down what the owner sees in the gallery.
    if (!shown || original.problem || listing.showsBoth(original.file, sibling.file)) continue;
    if (await isTwin(original, sibling, folder.readRenditions(shown).at(-1)!))
      return { ...original, kind: 'passedOver', reason: shownInstead(sibling.file) };
  }
  let taken, renditions;
  try {
    [taken, renditions] = await read(original, folder);
  } catch (error) {
    return { ...original, kind: 'skipped', reason: whyUnreadable(error) };
  }
  // Outside the `try`, since a full disk is no fault of the photo's.
  if (renditions) folder.add(taken.photo, renditions);
  return taken;
}
