import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { anyPath, expecting, folderPath, invalidOption, parseOptions, someText } from '../option-checks.js';
import { isWithin, realPathOf } from './files.js';

/** The gallery remembers `base`, `title`, `lang`, `order` and `download`, so one that is left out stays as it was. */
export interface ExportOptions {
  /** The folder of originals, which is only read. */
  root: string;
  /** The folder to write the gallery to. */
  out: string;
  /** Where `out` will be served, such as `/photos/`. By default, or if empty, the addresses are relative. */
  base?: string;
  /** The gallery's heading. By default, or if empty, the name of `root`. */
  title?: string;
  /** The language of the gallery's captions and controls, such as `de` or `pt-BR`. Default: `en`. */
  lang?: string;
  /** `date` is when each photo was taken. Those with no date come last, by name. Default: `name`. */
  order?: 'name' | 'date';
  /** Whether the lightbox has a button that saves the largest published picture. Default: `false`. */
  download?: boolean;
  onProgress?(progress: { done: number; total: number; file: string }): void;
}

/** `base` is empty, or has a slash at its end. */
export type GalleryOptions = Required<Pick<ExportOptions, 'base' | 'title' | 'lang' | 'order' | 'download'>>;

export const DEFAULT_OPTIONS: GalleryOptions = {
  base: '',
  title: '',
  lang: 'en',
  order: 'name',
  download: false,
};

/** The folders are real paths. `given` has only the options that this run sets. */
export type ExportSettings = Record<'root' | 'out' | 'images', string> & { given: Partial<GalleryOptions> };

function readLanguage(lang: string): string {
  try {
    // As a system writes it too: `de_DE.UTF-8`.
    const { language, baseName } = new Intl.Locale(lang.trim().replace(/\..*/, '').replaceAll('_', '-'));
    if (language.length <= 3) return baseName;
  } catch {
    // Refused below.
  }
  throw invalidOption('lang', `expected a language code such as de or pt-BR, not "${lang}"`);
}

const OPTIONS = z.strictObject({
  root: folderPath,
  out: anyPath,
  base: someText.nullish(),
  title: someText.nullish(),
  lang: someText.nullish(),
  order: z
    .string(expecting('name or date'))
    .trim()
    .toLowerCase()
    .pipe(z.enum(['name', 'date'], expecting('name or date')))
    .nullish(),
  download: z.boolean(expecting('true or false')).nullish(),
  onProgress: z.instanceof(Function, { error: 'expected a function' }).nullish(),
});

export function readExportOptions(given: ExportOptions): ExportSettings {
  const options = parseOptions(OPTIONS, given);
  const [root, out, images] = [options.root, options.out, join(options.out, 'images')].map((path) =>
    realPathOf(resolve(path)),
  ) as [string, string, string];
  if (isWithin(out, root) || isWithin(images, root) || isWithin(root, images))
    throw invalidOption('out', `${options.out} would write among the originals in ${options.root}`);
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory() === false)
    throw invalidOption('out', `${options.out} is not a folder`);
  const base = options.base
    ?.trim()
    // A space would end an address in a `srcset`.
    .replace(/\s/g, encodeURIComponent)
    .replace(/(?<=[^/])$/, '/');
  const { title, lang, order, download } = options;
  const values = {
    base,
    title: title?.trim(),
    lang: typeof lang === 'string' ? readLanguage(lang) : lang,
    order,
    download,
  };
  const set = Object.entries(values).filter(([, value]) => value !== undefined && value !== null);
  return { root, out, images, given: Object.fromEntries(set) };
}
