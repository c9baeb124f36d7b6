import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { invalidOption, refuseUnknown } from '../options.js';
import { loadSharp } from '../sharp.js';
import { isWithin, PARTIAL, photosIn, realPathOf, writeWhole } from './files.js';
import { galleryHtml, slideOf, slidesHtml } from './pages.js';
import { madeBefore, makePhoto, nameOf, OWN_FILE, type Photo } from './photo.js';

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
  /** The files that could not be read. */
  skipped: { file: string; reason: string }[];
}

/** The last is for a page of the owner's that shows `slides.json`. */
const PAGE_FILES = [
  'image-slider.js',
  'image-slider.css',
  'image-slider.lightbox.js',
  'image-slider.data.js',
];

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
  return { root, out, images };
}

/**
 * Writes a folder of photos as a gallery for a host that serves only files. A second run does only what has changed.
 * @throws When an option cannot be used, there is no picture, or `out` cannot be written.
 */
export async function exportImages(options: ExportOptions): Promise<ExportResult> {
  const { root, out, images } = readFolders(options);
  const files = photosIn(root);
  if (!files.length) throw invalidOption('root', `${options.root} has no pictures`);
  loadSharp();
  mkdirSync(images, { recursive: true });
  for (const folder of [out, images]) rmSync(join(folder, PARTIAL), { force: true });

  const result: ExportResult = { made: 0, unchanged: 0, skipped: [] };
  const photos: Photo[] = [];
  async function take(file: string, at: number): Promise<void> {
    let write;
    try {
      const name = nameOf(root, file);
      const before = madeBefore(images, name);
      [photos[at], write] = before ? [before] : await makePhoto(join(root, file), name);
    } catch (error) {
      const [reason = ''] = (error as Error).message.split('\n');
      return void result.skipped.push({ file, reason });
    }
    write?.(images);
    result[write ? 'made' : 'unchanged']++;
  }
  // One photo for each core, so memory does not grow with their number.
  const waiting = files.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [at, file] of waiting) {
      await take(file, at);
      options.onProgress?.({ done: ++done, total: files.length, file });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));

  writePages(out, basename(root), photos.filter(Boolean), options.base);
  // Only now, when no page names them any more.
  const names = new Set(photos.map(({ name }) => name));
  for (const file of readdirSync(images)) {
    const [, name] = OWN_FILE.exec(file) ?? [];
    if (name && !names.has(name)) rmSync(join(images, file));
  }
  return result;
}

function writePages(out: string, title: string, photos: Photo[], base = ''): void {
  const { resolve: locate } = createRequire(import.meta.url);
  for (const file of PAGE_FILES)
    writeWhole(join(out, file), readFileSync(locate(`image-slider-element/dist/cdn/${file}`)));
  // A space would end an address in a `srcset`.
  const prefix = base
    .trim()
    .replace(/\s/g, encodeURIComponent)
    .replace(/(?<=[^/])$/, '/');
  const slides = photos.map((photo) => slideOf(photo, prefix));
  writeWhole(join(out, 'slides.json'), `${JSON.stringify(slides, null, 2)}\n`);
  writeWhole(join(out, 'slides.html'), slidesHtml(slides));
  writeWhole(
    join(out, 'index.html'),
    galleryHtml(
      title,
      photos.map((photo) => slideOf(photo, '')),
    ),
  );
}
