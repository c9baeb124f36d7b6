// Decides what the gallery shows, and what becomes of every other picture in the site. It writes nothing.
import { append } from '../groups.js';
import { albumOf } from './files.js';
import { FORMAT, type ImageFolder, type PictureRecord } from './image-folder.js';
import { keyOf, keysOf, type Entry, type Listing } from './listing.js';
import { sourceOf } from './names.js';
import { samePictureAmong, type Shown } from './same-picture.js';
import { isTaken, type Outcome } from './shot.js';

export interface Plan {
  shown: Shown[];
  /** The pictures that stay for their addresses, each with the gallery's name for exactly the same picture. */
  aliases: Map<PictureRecord, string>;
  gone: PictureRecord[];
}

/** The system's own folder on a Linux disk, which nobody can read and which never held a photo. */
const LOST_AND_FOUND = /(^|\/)lost\+found\/$/;

const foldersAround = (source: string): string[] =>
  [...source.matchAll(/\//g)].map(({ index }) => source.slice(0, index + 1));

/** The entries that stay in the gallery, by the file or folder that could not be read. */
function heldEntries(
  outcomes: Outcome[],
  newcomers: Shown[],
  listing: Listing,
  folder: ImageFolder,
): Map<string, Entry[]> {
  const skipped = outcomes.filter(({ kind }) => kind === 'skipped').map(({ file }) => file);
  const held = new Map<string, Entry[]>();
  if (!skipped.length) return held;
  const holders = new Map(
    skipped.flatMap((file) =>
      (file.endsWith('/') ? [sourceOf(file)] : keysOf(file)).map((key) => [key, file]),
    ),
  );
  const entries = listing.entries.filter(({ photo }) => folder.madeBefore(photo.name));

  // Format 1 does not say which file a picture came from. It may be an unreadable one's unless a readable file gives the
  // same picture, or has its name and no picture of its own, and so may be its edit.
  const findSame = samePictureAmong(newcomers, folder);
  const matches = new Map(entries.filter(({ source }) => !source).map((entry) => [entry, findSame(entry)]));
  const matched = new Set(matches.values());
  const editable = newcomers.filter((each) => !matched.has(each));
  const edited = new Set(editable.flatMap(({ original }) => keysOf(original!.file)));
  const anyFolder = skipped.find((file) => file.endsWith('/') && !LOST_AND_FOUND.test(file));

  function holderOf(entry: Entry): string | undefined {
    const { source } = entry;
    if (source) return [source, ...foldersAround(source)].map((key) => holders.get(key)).find(Boolean);
    if (matches.get(entry) || edited.has(keyOf(entry))) return undefined;
    return holders.get(keyOf(entry)) ?? anyFolder;
  }

  for (const entry of entries) {
    const holder = holderOf(entry);
    if (!holder) continue;
    // The formats before 3 noted no album, so the folder that cannot be read stands for those within it.
    const album = (holder.endsWith('/') && entry.photo.album) || albumOf(holder);
    append(held, holder, { ...entry, photo: { ...entry.photo, album } });
  }
  return held;
}

export function planSite(outcomes: Outcome[], listing: Listing, folder: ImageFolder): Plan {
  const taken = new Map<Outcome, Shown>(
    outcomes
      .filter(isTaken)
      .map((original) => [original, { photo: original.photo, source: sourceOf(original.file), original }]),
  );
  const isNew = ({ photo }: Shown): boolean => !listing.has(photo.name);
  const held = heldEntries(outcomes, [...taken.values()].filter(isNew), listing, folder);
  const shown: Shown[] = outcomes.flatMap((outcome) => taken.get(outcome) ?? held.get(outcome.file) ?? []);
  const names = new Set(shown.map(({ photo }) => photo.name));
  const earlier = folder.records.filter(({ name }) => !names.has(name));

  // A photo that was shown all along is no other's new name, so removing one of two copies removes its addresses.
  const guessed = new Set(earlier.filter(({ format }) => format !== FORMAT).map(({ sameAs }) => sameAs));
  const findSame = samePictureAmong(
    shown.filter((each) => isNew(each) || guessed.has(each.photo.name) || !each.original),
    folder,
  );

  function sameAs(record?: PictureRecord): string | undefined {
    // One that was never published has no address to keep.
    if (!record || !(record.sameAs || listing.has(record.name))) return undefined;
    if (record.format === FORMAT && names.has(record.sameAs!)) return record.sameAs;
    return findSame({ photo: { alt: '', caption: '', ...record }, source: record.sources?.[0] })?.photo.name;
  }

  const plan: Plan = { shown, aliases: new Map(), gone: [] };
  for (const record of earlier) {
    // What was proved the same as a picture follows that picture to its next name.
    const proved = record.format === FORMAT && record.sameAs ? folder.recordOf(record.sameAs) : undefined;
    const name = (proved && !names.has(proved.name) && sameAs(proved)) || sameAs(record);
    if (name) plan.aliases.set(record, name);
    else plan.gone.push(record);
  }
  return plan;
}
