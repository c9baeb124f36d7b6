import { createHash } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { invalidOption } from '../option-checks.js';
import { isHidden } from './names.js';

const realPathToBe = (path: string): string =>
  existsSync(path) ? realpathSync(path) : join(realPathToBe(dirname(path)), basename(path));

/** The leading dot keeps it from being served when the temporary folder is itself under `root`. */
function privateFolder(root: string): string {
  const user = process.getuid?.();
  const name = createHash('sha256').update(`${user}:${root}`).digest('hex').slice(0, 16);
  const folder = join(tmpdir(), `.image-slider-origin-${name}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  // Anyone can make a folder of this name first, and fill it with pictures of their own.
  const stats = lstatSync(folder);
  if (stats.isDirectory() && (user === undefined || stats.uid === user)) return folder;
  throw invalidOption('cacheDir', `the default, ${folder}, belongs to someone else; name another`);
}

/** Makes the cache's folder if need be, and gives its path. */
export function prepareCacheFolder(root: string, cacheDir: string | undefined): string {
  if (cacheDir === undefined) return privateFolder(root);
  const folder = realPathToBe(resolve(cacheDir));
  const fromRoot = relative(realpathSync(root), folder);
  if (!isAbsolute(fromRoot) && !fromRoot.split(sep).some(isHidden)) {
    throw invalidOption(
      'cacheDir',
      'inside root its files would be served as originals; use a name with a leading dot',
    );
  }
  mkdirSync(folder, { recursive: true });
  return folder;
}
