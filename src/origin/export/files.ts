import { existsSync, readdirSync, realpathSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, sep } from 'node:path';
import { SOURCE_EXTENSIONS } from '../formats.js';

const inOrder = new Intl.Collator('en', { numeric: true }).compare;
export const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '');

/** The pictures under a folder, as paths with slashes: 2 before 10. Hidden files and linked folders are left out. */
export function photosIn(root: string, folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .sort((a, b) => inOrder(stemOf(a.name), stemOf(b.name)) || inOrder(a.name, b.name))
    .flatMap((entry) => {
      if (entry.isDirectory()) return photosIn(root, `${folder}${entry.name}/`);
      return SOURCE_EXTENSIONS.includes(extname(entry.name).slice(1).toLowerCase())
        ? folder + entry.name
        : [];
    });
}

/** With every link followed, also for a path whose end does not exist yet. */
export const realPathOf = (path: string): string =>
  existsSync(path) ? realpathSync.native(path) : join(realPathOf(dirname(path)), basename(path));

export const isWithin = (path: string, folder: string): boolean => (path + sep).startsWith(join(folder, sep));

export const PARTIAL = '.image-slider-partial';

/** The file is either whole or as it was. A link in its place is replaced, not followed. */
export function writeWhole(path: string, content: string | Buffer): void {
  const partial = join(dirname(path), PARTIAL);
  writeFileSync(partial, content, { flag: 'wx' });
  renameSync(partial, path);
}
