import picomatch from 'picomatch';
import { isPhoto, stemOf } from '../export/files.js';
import { filesIn } from '../export/walk.js';
import { findOriginal } from '../store/originals.js';

/** The photos under `root`, of which a build publishes only some. */
export class PhotoFolder {
  readonly #root: string;
  readonly #warn: (message: string) => void;
  readonly #files: string[] = [];
  /** By each name that the origin serves it at, in NFC, with and without the extension. */
  readonly #byName = new Map<string, string>();

  constructor(root: string, warn: (message: string) => void) {
    this.#root = root;
    this.#warn = warn;
    for (const { file, problem } of filesIn(
      root,
      () => 'it is a link that leads out of the folder of photos',
    )) {
      if (problem) warn(`${file}: ${problem}`);
      else if (isPhoto(file)) this.#files.push(file);
    }
    for (const file of this.#files) for (const name of this.namesOf(file)) this.#byName.set(name, file);
  }

  get size(): number {
    return this.#files.length;
  }

  namesOf(file: string): string[] {
    const path = findOriginal(this.#root, file)?.path;
    return [file, stemOf(file)]
      .filter((name) => findOriginal(this.#root, name)?.path === path)
      .map((name) => name.normalize());
  }

  /** The file for the first of these names that has one. */
  find(names: string[]): string | undefined {
    return names.map((name) => this.#byName.get(name)).find(Boolean);
  }

  /** A folder's name stands for all that is in it, and a pattern that starts with `!` takes photos out again. */
  matching(patterns: readonly string[]): string[] {
    const [wanted, unwanted] = [new Set<string>(), new Set<string>()];
    for (const pattern of patterns) {
      const glob = pattern
        .normalize()
        .replaceAll('\\', '/')
        .replace(/^!?(\.?\/)?|\/$/g, '');
      const matches = picomatch(glob ? [glob, `${glob}/**`] : '**', { dot: true, nocase: true });
      const files = this.#files.filter((file) => matches(file.normalize()));
      if (!files.length) this.#warn(`${pattern}: this pattern of "publish" matches no photo`);
      for (const file of files) (pattern.startsWith('!') ? unwanted : wanted).add(file);
    }
    return [...wanted].filter((file) => !unwanted.has(file));
  }
}
