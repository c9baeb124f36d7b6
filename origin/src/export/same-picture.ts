// An address lasts only while it shows exactly the same picture. So nothing here has a tolerance: two pictures are the
// same if a digest proves it, and otherwise they are not.
import { append } from '../groups.js';
import type { ImageFolder } from './image-folder.js';
import { keyOf, keysOf, type Entry } from './listing.js';
import { digestIn, digestOf, firstFormatDigest } from './names.js';
import { FULL_WIDTH, type Picture } from './photo.js';
import type { Found } from './walk.js';

/** A picture of the new gallery, with its file if that could be read. */
export type Shown = Entry & { original?: Found & { takenAt?: number } };

/** Gives a way to find, among `candidates`, the one that shows exactly what an earlier picture does. */
export function samePictureAmong(
  candidates: Shown[],
  folder: ImageFolder,
): (earlier: Entry) => Shown | undefined {
  function filesProof(picture: Picture): string | undefined {
    if (!folder.madeBefore(picture.name)) return undefined;
    // The pictures that need this proof are older than a panorama's wider renditions.
    const widths = picture.widths.filter((width) => width <= FULL_WIDTH);
    return digestOf(Buffer.concat(folder.readRenditions({ ...picture, widths })), Infinity);
  }

  function index(proofsOf: (candidate: Shown) => (string | undefined)[]): Map<string, Shown[]> {
    const byProof = new Map<string, Shown[]>();
    for (const candidate of candidates) {
      const keys = candidate.original ? keysOf(candidate.original.file) : [keyOf(candidate)];
      for (const proof of proofsOf(candidate))
        if (proof) for (const key of ['', ...keys]) append(byProof, `${proof} ${key}`, candidate);
    }
    return byProof;
  }

  /** Of several copies, its own file comes first, so that the address lasts as long as that file does. */
  const find = (
    byProof: Map<string, Shown[]>,
    proof: string | undefined,
    earlier: Entry,
  ): Shown | undefined => (byProof.get(`${proof} ${keyOf(earlier)}`) ?? byProof.get(`${proof} `))?.[0];

  let byOriginal: Map<string, Shown[]> | undefined;
  let byFiles: Map<string, Shown[]> | undefined;
  return (earlier) => {
    const { name, pixels } = earlier.photo;
    byOriginal ??= index(({ photo, original }) => [
      digestIn(photo.name),
      photo.pixels,
      original && firstFormatDigest(original),
    ]);
    const same = find(byOriginal, digestIn(name), earlier) ?? find(byOriginal, pixels, earlier);
    if (same || pixels) return same;
    // The formats before 3 noted no pixels. Files that are equal to the last byte show nothing that the new ones don't.
    byFiles ??= index(({ photo }) => [filesProof(photo)]);
    return find(byFiles, filesProof(earlier.photo), earlier);
  };
}
