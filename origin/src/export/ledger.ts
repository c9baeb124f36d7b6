// The pages and scripts have names that the owner's files may have too, so a ledger holds the digests of those written.
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from './files.js';

/** By the name of the file. */
export type Contents = Record<string, string>;

const LEDGER = '.image-slider-export';

/** Git may change line ends, which is no edit of the owner's. */
const digestOf = (text: string): string =>
  createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex');

function readLedger(out: string): string[] {
  const path = join(out, LEDGER);
  return lstatSync(path, { throwIfNoEntry: false }) ? (readFileSync(path, 'utf8').match(/\S+/g) ?? []) : [];
}

/** A link or a folder has an empty digest, which no ledger holds. */
const digestsOf = (out: string, files: string[]): { path: string; digest: string }[] =>
  files.flatMap((file) => {
    const path = join(out, file);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats ? { path, digest: stats.isFile() ? digestOf(readFileSync(path, 'utf8')) : '' } : [];
  });

/**
 * Gives the digests of those of `files` that are in `out`.
 * @param harmless Contents that will be written, so that nothing is lost with a file that has them already.
 * @throws When one of them is not as an export wrote it.
 */
export function refuseOwners(out: string, files: string[], harmless: Contents): string[] {
  const known = [...readLedger(out), ...Object.values(harmless).map(digestOf)];
  const present = digestsOf(out, files);
  const owners = present.filter(({ digest }) => !known.includes(digest)).map(({ path }) => path);
  if (!owners.length) return present.map(({ digest }) => digest);
  throw new Error(
    `Will not replace what no export wrote, or was edited since: ${owners.join(', ')}. ` +
      `Move or delete ${owners.length > 1 ? 'them' : 'it'}, or export to another folder, such as ${join(out, 'gallery')}`,
  );
}

/** @param earlier Files that another version may have written. Those that it did write, and `contents` lacks, are removed. */
export function replaceOwn(out: string, contents: Contents, earlier: string[]): void {
  // Checked here too, since a file may be edited during a long run.
  const before = refuseOwners(out, Object.keys(contents), contents);
  const after = Object.values(contents).map(digestOf);
  // One that equals a file which stays is the owner's copy of that.
  const written = readLedger(out).filter((digest) => !before.includes(digest));
  const stale = digestsOf(out, earlier).filter(({ digest }) => written.includes(digest));
  const record = (digests: string[]): void => writeWhole(join(out, LEDGER), `${digests.join('\n')}\n`);
  // An interrupted run leaves some files old and some new.
  record([...before, ...stale.map(({ digest }) => digest), ...after]);
  for (const [file, text] of Object.entries(contents)) writeWhole(join(out, file), text);
  for (const { path } of stale) rmSync(path);
  record(after);
}
