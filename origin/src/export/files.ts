import { existsSync, realpathSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, posix, sep } from 'node:path';
import { SOURCE_EXTENSIONS } from '../formats.js';
import { reasonOf } from '../log.js';

export const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '');
export const extensionOf = (name: string): string => extname(name).slice(1).toLowerCase();
export const isPhoto = (name: string): boolean => SOURCE_EXTENSIONS.includes(extensionOf(name));

/** The sub-folder of a file, or a folder's own path. It is empty at the top. */
export const albumOf = (file: string): string =>
  file.slice(0, Math.max(file.lastIndexOf('/'), 0)).normalize();
export const fileNameOf = (file: string): string => posix.basename(file).normalize();

const SYSTEM_REASONS: Record<string, string> = {
  EACCES: 'there is no permission to read it',
  EPERM: 'there is no permission to read it',
  ENOENT: 'it has gone, or is a link to something that has',
  ELOOP: 'it is a link that leads round in a circle',
};

export const whyUnreadable = (error: unknown): string =>
  SYSTEM_REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? reasonOf(error);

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

/** A file or a folder of the owner's that is not in the gallery. */
export interface Omission {
  file: string;
  reason: string;
}
