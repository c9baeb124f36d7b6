import { constants, existsSync, lstatSync, realpathSync, statSync, type Stats } from 'node:fs';
import { open } from 'node:fs/promises';
import { extname, join, relative, sep } from 'node:path';
import { FORMATS } from '../../../src/cloudinary/vocabulary.js';
import { OriginError, notFound } from '../errors.js';
import { SOURCE_EXTENSIONS } from '../formats.js';
import { sidecarNames } from '../metadata/sidecar.js';
import { MAX_XMP_BYTES } from '../metadata/xmp.js';
import { isHidden } from './names.js';
import { SharedBytes } from './shared-bytes.js';

export interface Original {
  /** As the request named it: the only name that an error may show. */
  id: string;
  path: string;
  bytes: number;
  /** Changes whenever the file does. */
  stamp: string;
  /** Looked for only when the faces matter. */
  sidecar?: Original;
}

const SPELLINGS = SOURCE_EXTENSIONS.flatMap((extension) => [
  extension,
  extension.toUpperCase(),
  extension[0]!.toUpperCase() + extension.slice(1),
]);

/** The change time gives away an edit that kept the size and put the modification time back. */
const stampOf = (path: string, stats: Stats): string =>
  [path, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join(':');

const isPublicName = (name: string): boolean => name !== '' && !isHidden(name) && !/[\\\0]/.test(name);

/** The extension in lower case, when it names a format rather than being part of the ID, as in `logo.v2`. */
export function extensionOf(id: string): string | undefined {
  const extension = extname(id).slice(1).toLowerCase();
  return FORMATS.has(extension) || SOURCE_EXTENSIONS.includes(extension) ? extension : undefined;
}

/** macOS tends to store an accent apart from its letter; browsers send them as one character. */
function childOf(folder: string, name: string): string | undefined {
  const spellings = new Set([name, name.normalize('NFC'), name.normalize('NFD')]);
  return [...spellings].map((spelling) => join(folder, spelling)).find(existsSync);
}

/** The rules are applied to the real path, so a link can lead nowhere that a name could not. */
function admit(root: string, path: string | undefined, id: string): Original | undefined {
  if (!path) return undefined;
  const real = realpathSync.native(path);
  const inside = relative(root, real);
  if (join(root, inside) !== real || !inside.split(sep).every(isPublicName)) return undefined;
  const stats = statSync(real);
  if (!stats.isFile() || !SOURCE_EXTENSIONS.includes(extensionOf(real) ?? '')) return undefined;
  return { id, path: real, bytes: stats.size, stamp: stampOf(real, stats) };
}

/**
 * The image that `id` names under `root`: that very file, or else one of the same name in another format.
 * Synchronous, so that a cached answer never waits for a worker thread that sharp is using.
 */
export function findOriginal(root: string, id: string): Original | undefined {
  const folders = id.split('/');
  if (!folders.every(isPublicName)) return undefined;
  const name = folders.pop()!;
  const stem = extensionOf(name) ? name.slice(0, -extname(name).length) : name;
  try {
    const realRoot = realpathSync.native(root);
    const folder = folders.reduce<string | undefined>(
      (parent, child) => parent && childOf(parent, child),
      realRoot,
    );
    if (!folder) return undefined;
    for (const candidate of new Set([name, stem, ...SPELLINGS.map((extension) => `${stem}.${extension}`)])) {
      const original = admit(realRoot, childOf(folder, candidate), id);
      if (original) return original;
    }
  } catch {
    // It went away while it was being looked at.
  }
  return undefined;
}

/** The same original, with the XMP file that lies beside it. A link in that place is not followed. */
export function withSidecar(original: Original): Original {
  for (const path of sidecarNames(original.path)) {
    const stats = existsSync(path) && lstatSync(path, { throwIfNoEntry: false });
    if (!stats || !stats.isFile() || stats.size > MAX_XMP_BYTES) continue;
    return {
      ...original,
      sidecar: { id: `the XMP file of ${original.id}`, path, bytes: stats.size, stamp: stampOf(path, stats) },
    };
  }
  return original;
}

const files = new SharedBytes();

export const readOriginal = (original: Original): Promise<Buffer> =>
  files.get(original.stamp, () => readUnchanged(original));

/** Reads the file that was found, and not whatever has taken its place since. */
async function readUnchanged({ id, path, stamp }: Original): Promise<Buffer> {
  const file = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code === 'EACCES') throw new OriginError(403, `The server is not permitted to read ${id}`);
      throw error.code === 'ENOENT' || error.code === 'ELOOP' ? notFound(id) : error;
    },
  );
  try {
    const bytes = await file.readFile();
    if (stampOf(path, await file.stat()) === stamp) return bytes;
    throw new OriginError(503, `${id} changed while it was being read; try again`);
  } finally {
    await file.close();
  }
}
