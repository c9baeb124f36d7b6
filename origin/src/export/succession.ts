// An address that was published keeps answering while its picture is in the folder of photos, whatever it is called now.
import type { ImageFolder, PhotoRecord } from './image-folder.js';
import { CLOSELY, lookAlike } from './likeness.js';
import { isOldNameOf, sourceOf } from './names.js';
import type { Photo } from './photo.js';
import { isTaken, type Outcome, type Taken } from './shot.js';

/** A file of this run. */
type Candidate = Taken & { source: string };

/** What becomes of the pictures that earlier runs made, and that no file gives any more. */
export interface Succession {
  /** By the file or folder that could not be read: its pictures, which stay in the gallery. */
  held: Map<string, Photo[]>;
  /** Those whose photos have gone, or show something else now. */
  gone: Photo[];
}

/** How far the average colours of two renditions of one picture may differ, of 255. */
const COLOUR_TOLERANCE = 4;
/** The system's own folder on a Linux disk, which nobody can read and which never held a photo. */
const LOST_AND_FOUND = /(^|\/)lost\+found\/$/;

/** Spares the decoding of pictures that cannot be the same. */
function mayMatch(a: Photo, b: Photo): boolean {
  if (a.height !== b.height || a.widths.at(-1) !== b.widths.at(-1)) return false;
  const [first, second] = [a, b].map(({ colour }) => Buffer.from(colour.slice(1), 'hex'));
  return first!.every((value, at) => Math.abs(value - second![at]!) <= COLOUR_TOLERANCE);
}

async function findLookalike(
  record: Photo,
  candidates: Candidate[],
  folder: ImageFolder,
): Promise<Candidate | undefined> {
  for (const candidate of candidates) {
    const { photo } = candidate;
    if (!mayMatch(record, photo) || !folder.isWhole(record)) continue;
    if (await lookAlike(folder.readLargest(record), folder.readLargest(photo), CLOSELY)) return candidate;
  }
  return undefined;
}

/** Whether a record is, or may be, that of a file or of one in a folder. */
function belongsTo({ name, sources }: PhotoRecord, file: string): boolean {
  const source = sourceOf(file);
  if (file.endsWith('/'))
    return sources ? sources.some((each) => each.startsWith(source)) : !LOST_AND_FOUND.test(file);
  return sources ? sources.includes(source) : isOldNameOf(name, file);
}

/** Decides on each earlier picture, and brings the records up to date. Nothing is removed yet. */
export async function settleSuccession(outcomes: Outcome[], folder: ImageFolder): Promise<Succession> {
  const taken = outcomes.filter(isTaken).map((outcome) => ({ ...outcome, source: sourceOf(outcome.file) }));
  const untaken = outcomes.filter((outcome) => !isTaken(outcome));
  const byName = new Map<string, Candidate[]>();
  for (const each of taken) byName.set(each.photo.name, [...(byName.get(each.photo.name) ?? []), each]);
  const sourcesOf = (name: string): string[] => byName.get(name)!.map(({ source }) => source);
  const known = new Set(folder.records.flatMap(({ sources = [] }) => sources));
  const newcomers = taken.filter(({ source }) => !known.has(source));

  /** The photo was renamed, or only its metadata was edited, or version 0.2 had another name for it. */
  async function heirOf(record: PhotoRecord): Promise<Candidate | undefined> {
    const { sameAs = '', sources } = record;
    if (byName.has(sameAs)) return byName.get(sameAs)![0];
    // With no source, it was made by a run that stopped before it published anything.
    if (sources?.length === 0) return undefined;
    const own = taken.filter(
      ({ file, source }) => sources?.includes(source) ?? isOldNameOf(record.name, file),
    );
    return findLookalike(record, [...own, ...newcomers], folder);
  }

  const heirs = new Map<PhotoRecord, Candidate | undefined>();
  for (const record of folder.records) if (!byName.has(record.name)) heirs.set(record, await heirOf(record));
  const matched = new Set([...heirs.values()].map((heir) => heir?.source));

  const succession: Succession = { held: new Map(), gone: [] };
  for (const [record, lookalike] of heirs) {
    const holder = untaken.find(({ file }) => belongsTo(record, file));
    // Version 0.2 may have drawn a photo with other fonts or codecs, so there its name, size and colour are enough.
    const isNamesake = ({ file, source, photo }: Candidate): boolean =>
      !matched.has(source) && belongsTo(record, file) && mayMatch(record, photo);
    const namesake = record.sources ? undefined : newcomers.find(isNamesake);
    const heir = holder && record.sources ? undefined : (lookalike ?? namesake);
    if (heir) folder.note(record, sourcesOf(heir.photo.name), heir.photo.name);
    else if (!holder) succession.gone.push(record);
    else if (holder.kind === 'skipped' && !record.sameAs && folder.isWhole(record))
      succession.held.set(holder.file, [...(succession.held.get(holder.file) ?? []), record]);
  }
  // Last, so that after an interrupted run a renamed photo is still a newcomer.
  for (const { photo } of taken) folder.note(photo, sourcesOf(photo.name));
  return succession;
}
