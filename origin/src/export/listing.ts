import { append } from '../groups.js';
import type { ImageFolder } from './image-folder.js';
import { firstFormatSlug, slugIn, sourceOf } from './names.js';
import type { Photo } from './photo.js';

/** A place in a gallery. */
export interface Entry {
  photo: Photo;
  /** Its file, as `sourceOf` gives it. Format 1 did not note this. */
  source?: string;
}

/** What stands for an entry's file: its source, or else the words of its name, which other files may share. */
export const keyOf = ({ photo, source }: Entry): string => source ?? `name ${slugIn(photo.name)}`;

const nameKeyOf = (file: string): string => `name ${firstFormatSlug(file)}`;

/** The keys that a file's entry may have. */
export const keysOf = (file: string): string[] => [sourceOf(file), nameKeyOf(file)];

/** What the gallery showed before this run. */
export class Listing {
  readonly entries: Entry[];
  readonly #byName = new Map<string, Photo[]>();
  readonly #byKey = new Map<string, Entry[]>();
  readonly #filesByKey = new Map<string, string[]>();

  /**
   * @param listed Those of `slides.json`. If that was deleted, the records tell all but the order and the words.
   * @param files Those in the folder of photos today.
   */
  constructor(listed: Photo[] | undefined, folder: ImageFolder, files: string[]) {
    for (const file of files) append(this.#filesByKey, nameKeyOf(file), file);
    const photos =
      listed ??
      folder.records
        .filter(({ sameAs, sources }) => !sameAs && sources?.length !== 0)
        .map((record) => ({ alt: '', caption: '', ...record }));
    this.entries = photos.map((photo) => {
      append(this.#byName, photo.name, photo);
      // The record is ahead of the list if a run has widened a panorama and was then interrupted.
      const { sources, pixels, widths, height } = folder.recordOf(photo.name)!;
      const copy = this.#byName.get(photo.name)!.length - 1;
      return { photo: { ...photo, pixels, widths, height }, source: sources?.[copy] ?? sources?.[0] };
    });
    for (const entry of this.entries) append(this.#byKey, keyOf(entry), entry);
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  photoOf(file: string): Photo | undefined {
    return this.#byKey.get(sourceOf(file))?.[0]!.photo;
  }

  /** Whether each of two files of one name had a place of its own. In format 1, that shows only in their number. */
  showsBoth(file: string, other: string): boolean {
    const key = nameKeyOf(file);
    const places = this.#byKey.get(key)?.length ?? 0;
    return (
      !!(this.photoOf(file) && this.photoOf(other)) ||
      places >= Math.max(2, this.#filesByKey.get(key)!.length)
    );
  }
}
