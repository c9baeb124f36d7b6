import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, realpathSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, sep } from 'node:path';
import { SOURCE_EXTENSIONS } from '../formats.js';

export interface Found {
  /** To show: from the root, with slashes. */
  file: string;
  /** To open: bytes, since no string leads to a name that is not UTF-8. */
  path: Buffer;
}

const inOrder = new Intl.Collator('en', { numeric: true }).compare;
export const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '');
export const extensionOf = (name: string): string => extname(name).slice(1).toLowerCase();
export const isPhoto = (name: string): boolean => SOURCE_EXTENSIONS.includes(extensionOf(name));

/** The files under a folder: 2 before 10. Hidden files and linked folders are left out. */
export function filesIn(folder: string | Buffer, prefix = ''): Found[] {
  return readdirSync(folder, { withFileTypes: true, encoding: 'buffer' })
    .map((entry) => ({ entry, name: entry.name.toString(isUtf8(entry.name) ? 'utf8' : 'latin1') }))
    .filter(({ name }) => !name.startsWith('.'))
    .sort((a, b) => inOrder(stemOf(a.name), stemOf(b.name)) || inOrder(a.name, b.name))
    .flatMap(({ entry, name }) => {
      const path = Buffer.concat([Buffer.from(folder), Buffer.from(sep), entry.name]);
      return entry.isDirectory() ? filesIn(path, `${prefix}${name}/`) : { file: prefix + name, path };
    });
}

export const photosIn = (root: string): string[] =>
  filesIn(root)
    .map(({ file }) => file)
    .filter(isPhoto);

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
