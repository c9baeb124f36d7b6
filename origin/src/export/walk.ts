import { isUtf8 } from 'node:buffer';
import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { sep } from 'node:path';
import { isHidden } from '../store/names.js';
import { isPhoto, isWithin, stemOf, whyUnreadable } from './files.js';

export interface Found {
  /** To show: from the root, with slashes. A folder's ends in one. */
  file: string;
  /** To open: bytes, since no string leads to a name that is not UTF-8. */
  path: Buffer;
  /** Why it cannot be opened. */
  problem?: string;
}

/** Given the real path of a folder that a link leads to, says why it must not be entered, if so. */
export type LinkRule = (target: string) => string | undefined;

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

function entriesOf(folder: Buffer): { entry: Dirent<Buffer>; name: string }[] {
  return readdirSync(folder, { withFileTypes: true, encoding: 'buffer' })
    .map((entry) => ({ entry, name: entry.name.toString(isUtf8(entry.name) ? 'utf8' : 'latin1') }))
    .filter(({ name }) => !isHidden(name))
    .sort((a, b) => inOrder(stemOf(a.name), stemOf(b.name)) || inOrder(a.name, b.name));
}

/** The files under a folder, 2 before 10, and the folders that could not be entered. Hidden ones are left out. */
export function filesIn(root: string, refuseLink: LinkRule): Found[] {
  const realRoot = realpathSync.native(root);
  const entered = new Set<string>();

  function enter(path: Buffer, prefix: string): Found[] {
    const real = realpathSync.native(path, 'latin1');
    // Two links may lead to one folder, or round in a circle.
    if (entered.has(real)) return [];
    entered.add(real);
    return entriesOf(path).flatMap(({ entry, name }) =>
      visit({ file: prefix + name, path: Buffer.concat([path, Buffer.from(sep), entry.name]) }, entry),
    );
  }

  function follow({ file, path }: Found): Found[] {
    const target = realpathSync.native(path);
    const inRoot = isWithin(target, realRoot) ? target.slice(realRoot.length).split(sep) : undefined;
    // Its photos are found under their own folder's name.
    if (inRoot && !inRoot.some(isHidden)) return [];
    const problem = isWithin(realRoot, target)
      ? 'it is a link to a folder around the photos'
      : refuseLink(target);
    return problem ? [{ file: `${file}/`, path, problem }] : enter(path, `${file}/`);
  }

  function visit(found: Found, entry: Dirent<Buffer>): Found[] {
    const { file, path } = found;
    try {
      if (entry.isDirectory()) return enter(path, `${file}/`);
      const kind = entry.isSymbolicLink() ? statSync(path) : entry;
      return kind.isDirectory() ? follow(found) : kind.isFile() ? [found] : [];
    } catch (error) {
      // A link that leads nowhere may be a folder on a disk that is not plugged in.
      const isFile = entry.isSymbolicLink() && isPhoto(file);
      return [{ file: isFile ? file : `${file}/`, path, problem: whyUnreadable(error) }];
    }
  }

  return enter(Buffer.from(root), '');
}
