import { statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import * as z from 'zod';
import { anyPath, folderPath, invalidOption, parseOptions, someText } from '../option-checks.js';
import { isWithin, realPathOf } from './files.js';
import type { GalleryOptions } from './pages.js';

export interface ExportOptions {
  /** The folder of originals, which is only read. */
  root: string;
  /** The folder to write the gallery to. */
  out: string;
  /** Where `out` will be served, such as `/photos/`. Default: the addresses are relative. */
  base?: string;
  /** The gallery's heading. Default: the name of `root`. */
  title?: string;
  /** The language of the gallery's captions and controls, such as `de` or `pt-BR`. Default: `en`. */
  lang?: string;
  onProgress?(progress: { done: number; total: number; file: string }): void;
}

/** The folders are real paths. */
export type ExportSettings = GalleryOptions & Record<'root' | 'out' | 'images', string>;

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
  const base = (options.base ?? '')
    .trim()
    // A space would end an address in a `srcset`.
    .replace(/\s/g, encodeURIComponent)
    .replace(/(?<=[^/])$/, '/');
  const title = options.title?.trim() || basename(root);
  return { root, out, images, base, title, lang: readLanguage(options.lang ?? 'en') };
}
