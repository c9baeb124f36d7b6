// `images/` may hold files of the owner's too, so each picture has a record there that says which are its own.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stemOf, writeWhole } from './files.js';
import type { Photo } from './photo.js';

/** Sites store these, so a key may be added but never changed. */
export interface PhotoRecord extends Photo {
  /** The files that it is published for, as `sourceOf` gives them. Version 0.2 did not write this. */
  sources?: string[];
  /** On a picture that stays only for its address: the name that the gallery now has for it. */
  sameAs?: string;
}

const GENERATOR = 'image-slider-origin';
const RECORD_NAME = /-[\da-f]{12}\.json$/;

export class ImageFolder {
  readonly #folder: string;
  readonly #records = new Map<string, PhotoRecord>();

  constructor(folder: string) {
    this.#folder = folder;
    const files = existsSync(folder) ? readdirSync(folder).filter((file) => RECORD_NAME.test(file)) : [];
    for (const name of files.map(stemOf).sort()) {
      const record = this.#read(name);
      if (record) this.#records.set(name, record);
    }
  }

  get records(): PhotoRecord[] {
    return [...this.#records.values()];
  }

  isWhole(photo: Photo): boolean {
    return this.#renditionPaths(photo).every(existsSync);
  }

  /** What an earlier run has made of a photo, if all of it is there. */
  madeBefore(name: string): Photo | undefined {
    const record = this.#records.get(name);
    return record && this.isWhole(record) ? record : undefined;
  }

  readLargest(photo: Photo): Buffer {
    return readFileSync(this.#renditionPaths(photo).at(-1)!);
  }

  add(photo: Photo, renditions: Buffer[]): void {
    mkdirSync(this.#folder, { recursive: true });
    // The record comes first and goes last, so an interrupted run leaves no rendition without one.
    this.note(photo, this.#records.get(photo.name)?.sources ?? []);
    this.#renditionPaths(photo).forEach((path, at) => writeWhole(path, renditions[at]!));
  }

  /** Writes a picture's record, if that has changed. */
  note({ name, widths, height, colour, alt, caption }: Photo, sources: string[], sameAs?: string): void {
    const record = { name, widths, height, colour, alt, caption, sources, sameAs };
    if (JSON.stringify(record) === JSON.stringify(this.#records.get(name))) return;
    writeWhole(this.#recordPath(name), JSON.stringify({ generator: GENERATOR, ...record }));
    this.#records.set(name, record);
  }

  remove(photo: Photo): void {
    for (const path of [...this.#renditionPaths(photo), this.#recordPath(photo.name)])
      rmSync(path, { force: true });
    this.#records.delete(photo.name);
  }

  #read(name: string): PhotoRecord | undefined {
    try {
      const { generator, ...record } = JSON.parse(readFileSync(this.#recordPath(name), 'utf8'));
      const isRecord =
        generator === GENERATOR && record.name === name && record.widths.every(Number.isInteger);
      return isRecord ? record : undefined;
    } catch {
      return undefined;
    }
  }

  #recordPath(name: string): string {
    return join(this.#folder, `${name}.json`);
  }

  #renditionPaths({ name, widths }: Photo): string[] {
    return widths.map((width) => join(this.#folder, `${name}-${width}.webp`));
  }
}
