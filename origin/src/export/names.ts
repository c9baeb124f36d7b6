import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { stemOf } from './files.js';
import type { Found } from './walk.js';

/** The letters that Unicode does not split into a plain letter and a mark. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ı: 'i',
  ħ: 'h',
};
const SLUG_LENGTH = 60;
const DIGEST_LENGTH = 12;

export const digestOf = (content: string | Buffer, length = DIGEST_LENGTH): string =>
  createHash('sha256').update(content).digest('hex').slice(0, length);

const slugOf = (text: string): string =>
  text
    .match(/[a-z\d]+/g)
    ?.join('-')
    .slice(0, SLUG_LENGTH) ?? 'photo';

/** The same on every machine, and new with every edit, so a host may let browsers keep the renditions for ever. */
export function nameOf(file: string, bytes: Buffer): string {
  const plain = stemOf(posix.basename(file))
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/\P{ASCII}/gu, (letter) => PLAIN_LETTERS[letter] ?? ' ');
  return `${slugOf(plain).replace(/-$/, '')}-${digestOf(bytes)}`;
}

/** The two parts of a picture's name. */
export const slugIn = (name: string): string => name.slice(0, -DIGEST_LENGTH - 1);
export const digestIn = (name: string): string => name.slice(-DIGEST_LENGTH);

/** A site of format 1 split a name's words at its accents. */
export const firstFormatSlug = (file: string): string =>
  slugOf(stemOf(posix.basename(file)).normalize('NFD').toLowerCase());

/** Its digest was of a file's path, size and dates, of which the last changes with every write. */
export function firstFormatDigest({ file, path }: Found): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && digestOf(`2,${file},${stats.size},${stats.mtimeMs},${stats.ctimeMs}`);
}

/** Stands for a path in a record, which is uploaded and so must not show the owner's folders. A folder's is the start of its files'. */
export const sourceOf = (file: string): string =>
  file.normalize().replace(/[^/]+/g, (part) => digestOf(part));
