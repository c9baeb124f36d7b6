// `images/` may hold files of the owner's too, so each picture has a record there that says which are its own.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stemOf, writeWhole } from './files.js';
import type { Picture } from './photo.js';
import type { Words } from './words.js';

/** Sites store these, so a key may be added but never changed. Only the formats before 3 hold words. */
export interface PictureRecord extends Picture, Partial<Words> {
  /** Formats 1 and 2 do not state it. */
  format?: number;
  /** The files that it is published for, as `sourceOf` gives them, in the gallery's order. Format 1 has none. */
  sources?: string[];
  /** On a picture that stays only for its address: the gallery's name for the same picture. In format 2, a guess. */
  sameAs?: string;
}

export const FORMAT = 3;
const GENERATOR = 'image-slider-origin';
const RECORD_NAME = /-[\da-f]{12}\.json$/;

export class ImageFolder {
  readonly #folder: string;
  readonly #records = new Map<string, PictureRecord>();

  /** @param listed The gallery's pictures, which are the export's own even if their records were lost. */
  constructor(folder: string, listed: Picture[]) {
    this.#folder = folder;
    for (const picture of listed) this.#records.set(picture.name, picture);
    const files = existsSync(folder) ? readdirSync(folder).filter((file) => RECORD_NAME.test(file)) : [];
    for (const name of files.map(stemOf).sort()) {
      const record = this.#read(name);
      if (record) this.#records.set(name, record);
    }
  }

  get records(): PictureRecord[] {
    return [...this.#records.values()];
  }

  recordOf(name: string): PictureRecord | undefined {
    return this.#records.get(name);
  }

  /** What an earlier run has made of a photo, if all of it is there. */
  madeBefore(name: string): Picture | undefined {
    const record = this.#records.get(name);
    return record && this.#renditionPaths(record).every(existsSync) ? record : undefined;
  }

  readRenditions(picture: Picture): Buffer[] {
    return this.#renditionPaths(picture).map((path) => readFileSync(path));
  }

  add(picture: Picture, renditions: Buffer[]): void {
    mkdirSync(this.#folder, { recursive: true });
    const before = this.#records.get(picture.name);
    // A panorama that gets wider renditions keeps its files, which another encoder would not give to the byte.
    const kept = before ? this.#renditionPaths(before).filter(existsSync) : [];
    // The record comes first and goes last, so an interrupted run leaves no rendition without one.
    this.note(picture, before?.sources ?? []);
    this.#renditionPaths(picture).forEach(
      (path, at) => kept.includes(path) || writeWhole(path, renditions[at]!),
    );
  }

  /** Writes a picture's record, if that has changed. It holds no words, so none can outlive their caption. */
  note({ name, widths, height, colour, pixels }: Picture, sources?: string[], sameAs?: string): void {
    const record = { format: FORMAT, name, widths, height, colour, pixels, sources, sameAs };
    if (JSON.stringify(record) === JSON.stringify(this.#records.get(name))) return;
    writeWhole(this.#recordPath(name), JSON.stringify({ generator: GENERATOR, ...record }));
    this.#records.set(name, record);
  }

  remove(picture: Picture): void {
    for (const path of [...this.#renditionPaths(picture), this.#recordPath(picture.name)])
      rmSync(path, { force: true });
    this.#records.delete(picture.name);
  }

  #read(name: string): PictureRecord | undefined {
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

  #renditionPaths({ name, widths }: Picture): string[] {
    return widths.map((width) => join(this.#folder, `${name}-${width}.webp`));
  }
}
