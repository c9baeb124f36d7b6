import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { stemOf } from './files.js';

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

const digestOf = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex').slice(0, DIGEST_LENGTH);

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

/** Whether version 0.2 could have given this name to `file`. It split words at accents, and its digest was of the file's dates. */
export const isOldNameOf = (name: string, file: string): boolean =>
  name.slice(0, -DIGEST_LENGTH - 1) === slugOf(stemOf(posix.basename(file)).normalize('NFD').toLowerCase());

/** Stands for a path in a record, which is uploaded and so must not show the owner's folders. A folder's is the start of its files'. */
export const sourceOf = (file: string): string => file.normalize().replace(/[^/]+/g, digestOf);
