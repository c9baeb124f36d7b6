// A `#view=` address names a photo, and not its pixels: it opens whatever the gallery shows of that photo today. So it
// keeps no picture online, and outlasts the edit that takes the picture's own addresses down.
import { SOURCE_EXTENSIONS } from '../formats.js';
import { append } from '../groups.js';
import { fileNameOf, stemOf } from './files.js';
import type { ImageFolder } from './image-folder.js';
import type { Listing } from './listing.js';
import type { Place } from './memory.js';
import { digestIn, digestOf, slugIn, sourceOf } from './names.js';
import type { Plan } from './plan.js';
import type { Shown } from './same-picture.js';

export type Tile = Shown & { place: Place };

/** One that is read from the pages of an earlier format has only former ids. */
type EarlierPlace = Omit<Place, 'id'> & { id?: string };

const ID_LENGTH = 10;

/** Gives each name as it is, or with the first number that makes it new. */
export function uniqueAmong(taken: Iterable<string>): (name: string) => string {
  const names = new Set(taken);
  return (name) => {
    let unique = name;
    for (let copy = 2; names.has(unique); copy++) unique = `${name}-${copy}`;
    names.add(unique);
    return unique;
  };
}

/** The places of a site that has no memory of them. Format 2 named a photo by its picture, and so anew after each change. */
export function placesOfPages(listing: Listing, folder: ImageFolder): EarlierPlace[] {
  const unique = uniqueAmong([]);
  const places = listing.entries.map(({ photo: { name }, source }) => ({
    name,
    source,
    formerIds: [unique(name)],
  }));
  const byName = new Map(places.toReversed().map((place) => [place.name, place]));
  const bySource = new Map(places.map((place) => [place.source, place]));
  for (const { name, sameAs, sources: [source] = [] } of folder.records) {
    const successor = (source && bySource.get(source)) || (sameAs && byName.get(sameAs));
    if (successor && !listing.has(name)) successor.formerIds.push(name);
  }
  return places;
}

/** An edit may be saved in another format, as a JPEG of a HEIC file is. */
const sourcesInOtherFormats = ({ original }: Shown): string[] =>
  original
    ? SOURCE_EXTENSIONS.flatMap((each) => [each, each.toUpperCase()]).map((each) =>
        sourceOf(`${stemOf(original.file)}.${each}`),
      )
    : [];

/** Finds the earlier place of each photo. The picture counts before the file, so links follow photos that are renumbered. */
function match(
  shown: Shown[],
  earlier: EarlierPlace[],
  pictureOf: (name: string) => string,
): Map<Shown, EarlierPlace> {
  const matches = new Map<Shown, EarlierPlace>();
  const free = new Set(earlier);

  function matchBy(
    keyOf: (place: EarlierPlace) => string | undefined,
    keysOf: (each: Shown) => (string | undefined)[],
  ): void {
    const byKey = new Map<string | undefined, EarlierPlace[]>();
    for (const place of free) append(byKey, keyOf(place), place);
    byKey.delete(undefined);
    for (const each of shown) {
      if (!free.size || matches.has(each)) continue;
      const place = keysOf(each)
        .map((key) => byKey.get(key))
        .find((places) => places?.length)
        ?.shift();
      if (!place) continue;
      matches.set(each, place);
      free.delete(place);
    }
  }

  matchBy(
    ({ name, source }) => `${pictureOf(name)} ${source}`,
    ({ photo, source }) => [`${pictureOf(photo.name)} ${source}`],
  );
  matchBy(
    ({ name }) => pictureOf(name),
    ({ photo }) => [pictureOf(photo.name)],
  );
  matchBy(
    ({ source }) => source,
    ({ source }) => [source],
  );
  matchBy(({ source }) => source, sourcesInOtherFormats);
  return matches;
}

/** Gives each photo its place, with all the addresses that it has had. */
export function placeTiles(
  shown: Shown[],
  earlier: EarlierPlace[],
  aliases: Plan['aliases'],
  folder: ImageFolder,
): Tile[] {
  const successors = new Map([...aliases].map(([{ name }, successor]) => [name, successor]));
  const matches = match(shown, earlier, (name) => {
    const today = successors.get(name) ?? name;
    return folder.recordOf(today)?.pixels ?? digestIn(today);
  });
  // Nor may a new photo take the address of one that leaves in this run.
  const unique = uniqueAmong(earlier.flatMap(({ id }) => id ?? []));
  return shown.map((each) => {
    const { photo, source, original } = each;
    const before = matches.get(each);
    // From its path alone, so a site that is built afresh each time has the same. It has no words that could outlast a rename.
    const id =
      before?.id ?? unique(digestOf(original ? stemOf(original.file).normalize() : photo.name, ID_LENGTH));
    const fileName = original ? fileNameOf(original.file) : (before?.fileName ?? slugIn(photo.name));
    const place = { name: photo.name, source, id, formerIds: before?.formerIds };
    return { ...each, place: photo.caption ? place : { ...place, fileName } };
  });
}
