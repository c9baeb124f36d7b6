import { rmSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { invalidOption, refuseUnknown } from '../options.js';
import { loadSharp } from '../sharp.js';
import { isWithin, PARTIAL, realPathOf } from './files.js';
import { checkGallery, writeGallery } from './gallery.js';
import { madeBefore, removePhotosExcept, writePhoto } from './image-folder.js';
import { originalsIn, type Original } from './originals.js';
import { makePhoto, nameOf, type Photo } from './photo.js';

export interface ExportOptions {
  /** The folder of originals, which is only read. */
  root: string;
  /** The folder to write the gallery to. */
  out: string;
  /** Where `out` will be served, for the addresses in `slides.json` and `slides.html`. Default: they are relative. */
  base?: string;
  onProgress?(progress: { done: number; total: number; file: string }): void;
}

export interface ExportResult {
  made: number;
  unchanged: number;
  /** The files that could not be read. If that is all of them, `out` is left as it was. */
  skipped: { file: string; reason: string }[];
  /** How many of the gallery's photos have no alt text. */
  withoutAlt: number;
}

function readFolders(options: ExportOptions): { root: string; out: string; images: string } {
  for (const name of ['root', 'out'] as const)
    if (typeof options?.[name] !== 'string' || !options[name])
      throw invalidOption(name, 'expected the path of a folder');
  refuseUnknown(options, ['root', 'out', 'base', 'onProgress']);
  if (!statSync(options.root, { throwIfNoEntry: false })?.isDirectory())
    throw invalidOption('root', `${options.root} is not a folder`);
  const [root, out, images] = [options.root, options.out, join(options.out, 'images')].map((path) =>
    realPathOf(resolve(path)),
  ) as [string, string, string];
  if (isWithin(out, root) || isWithin(images, root) || isWithin(root, images))
    throw invalidOption('out', `${options.out} would write among the originals in ${options.root}`);
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory() === false)
    throw invalidOption('out', `${options.out} is not a folder`);
  return { root, out, images };
}

/**
 * Writes a folder of photos as a gallery for a host that serves only files. A second run does only what has changed.
 * @throws When an option cannot be used, there is no picture, `out` cannot be written, or a file of the owner's is in the way.
 */
export async function exportImages(options: ExportOptions): Promise<ExportResult> {
  const { root, out, images } = readFolders(options);
  const files = originalsIn(root);
  if (!files.length) throw invalidOption('root', `${options.root} has no pictures`);
  loadSharp();
  checkGallery(out);
  for (const folder of [out, images]) rmSync(join(folder, PARTIAL), { force: true });

  const result: ExportResult = { made: 0, unchanged: 0, skipped: [], withoutAlt: 0 };
  const places: Photo[] = [];
  async function take(original: Original, at: number): Promise<void> {
    const skip = (reason = ''): void => void result.skipped.push({ file: original.file, reason });
    if (original.problem) return skip(original.problem);
    let renditions: Buffer[] | undefined;
    try {
      const name = nameOf(original);
      const before = madeBefore(images, name);
      [places[at], renditions] = before ? [before] : await makePhoto(original.path, name);
    } catch (error) {
      return skip((error as Error).message.split('\n')[0]);
    }
    // Outside the `try`, since a full disk is no fault of the photo's.
    if (renditions) writePhoto(images, places[at], renditions);
    result[renditions ? 'made' : 'unchanged']++;
  }
  // One photo for each core, so memory does not grow with their number.
  const waiting = files.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [at, original] of waiting) {
      await take(original, at);
      options.onProgress?.({ done: ++done, total: files.length, file: original.file });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));

  const photos = places.filter(Boolean);
  if (!photos.length) return result;
  writeGallery(out, basename(root), photos, options.base);
  // Only now, when no page names them any more.
  removePhotosExcept(images, photos);
  return { ...result, withoutAlt: photos.filter(({ alt }) => !alt).length };
}
