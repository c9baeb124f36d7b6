import { existsSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import pMap from 'p-map';
import { append } from '../groups.js';
import {
  DEFAULT_OPTIONS,
  readExportOptions,
  type ExportOptions,
  type ExportSettings,
  type GalleryOptions,
} from './export-options.js';
import { isWithin, PARTIAL, type Omission } from './files.js';
import { checkGallery, listedPhotos, optionsOfPages, writeGallery } from './gallery.js';
import { ImageFolder, type PictureRecord } from './image-folder.js';
import { Listing } from './listing.js';
import { whileLocked } from './lock.js';
import { readMemory, writeMemory } from './memory.js';
import { byDate } from './order.js';
import { sortFiles, type Original } from './originals.js';
import { planSite, type Plan } from './plan.js';
import { isTaken, take, type Outcome } from './shot.js';
import { placesOfPages, placeTiles, type Tile } from './places.js';
import { filesIn, type Found } from './walk.js';

export type { ExportOptions };

export interface ExportResult {
  made: number;
  unchanged: number;
  /**
   * The files and folders that could not be read. What was published of them stays. If no photo could be read and none
   * has gone, `out` is left as it was.
   */
  skipped: Omission[];
  /** The files that a gallery has no place for: videos, second formats of a photo, and whatever is no photo. */
  passedOver: Omission[];
  /** What has left the site. `file` starts at `out`, and has a `*` in the place of a picture's widths. */
  removed: { what: 'picture' | 'caption'; file: string }[];
  /** How many of the gallery's photos have no alt text. */
  withoutAlt: number;
}

function findFiles({ root, out, images }: ExportSettings): Found[] {
  const overlaps = (target: string): boolean =>
    isWithin(images, target) || isWithin(target, images) || target === out;
  return filesIn(root, (target) =>
    overlaps(target) ? 'it is a link to where the gallery is written' : undefined,
  );
}

/** One photo for each core, so memory does not grow with their number. */
async function takeAll(
  shots: Original[][],
  takeOne: (original: Original, siblings: Outcome[]) => Promise<Outcome>,
  { onProgress }: ExportOptions,
): Promise<Outcome[]> {
  const total = shots.flat().length;
  const failures: unknown[] = [];
  let done = 0;
  async function takeShot(files: Original[]): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const original of failures.length ? [] : files) {
      outcomes.push(await takeOne(original, outcomes));
      onProgress?.({ done: ++done, total, file: original.file });
    }
    return outcomes;
  }
  // A failure waits for the photos that are under way, which must not write once the lock has gone.
  const outcomes = await pMap(shots, (files) => takeShot(files).catch((error) => void failures.push(error)), {
    concurrency: availableParallelism(),
  });
  if (failures.length) throw failures[0];
  return outcomes.flatMap((each) => each!);
}

/** What carrying out a plan takes from the site. The formats before 3 kept words in their records. */
function removedBy({ shown, gone }: Plan, records: PictureRecord[]): ExportResult['removed'] {
  const words = new Set(['', undefined, ...shown.flatMap(({ photo }) => [photo.alt, photo.caption])]);
  const leaving = new Set(gone);
  return records.flatMap((record): ExportResult['removed'] => {
    const { name, alt, caption } = record;
    if (leaving.has(record)) return [{ what: 'picture', file: `images/${name}-*.webp` }];
    const isWithdrawn = !words.has(alt) || !words.has(caption);
    return isWithdrawn ? [{ what: 'caption', file: `images/${name}.json` }] : [];
  });
}

/** In an order that the next run can make good, wherever this one stops. */
function carryOut(
  { aliases, gone }: Plan,
  shown: Tile[],
  folder: ImageFolder,
  out: string,
  options: GalleryOptions,
): void {
  const sources = new Map<string, string[]>();
  for (const { photo, source } of shown) if (source) append(sources, photo.name, source);
  for (const [record, name] of aliases) folder.note(record, sources.get(name), name);
  for (const { photo } of shown) folder.note(photo, sources.get(photo.name));
  writeGallery(out, shown, options);
  // Only now, when no page names them any more.
  for (const record of gone) folder.remove(record);
}

async function publish(settings: ExportSettings, options: ExportOptions): Promise<ExportResult> {
  const { root, out, images, given } = settings;
  const { shots, passedOver } = sortFiles(findFiles(settings));
  if (!shots.length) {
    // An empty folder may be a disk that is not plugged in, so it takes nothing down.
    const advice = existsSync(images)
      ? ` The gallery in ${options.out} is as it was; to take it down, delete it.`
      : '';
    throw new Error(`The folder ${options.root} has no pictures.${advice}`);
  }
  checkGallery(out);
  const memory = readMemory(out);
  const chosen = {
    ...DEFAULT_OPTIONS,
    ...(memory?.options ?? optionsOfPages(out, basename(root))),
    ...given,
  };
  for (const path of [out, images]) rmSync(join(path, PARTIAL), { force: true });

  const listed = listedPhotos(out);
  const folder = new ImageFolder(images, listed ?? []);
  const listing = new Listing(
    listed,
    folder,
    shots.flat().map(({ file }) => file),
  );
  const outcomes = await takeAll(shots, (file, siblings) => take(file, siblings, folder, listing), options);
  const ofKind = (kind: Outcome['kind']): Outcome[] => outcomes.filter((each) => each.kind === kind);
  const omitted = (kind: Outcome['kind']): Omission[] =>
    ofKind(kind).flatMap((each) => (isTaken(each) ? [] : { file: each.file, reason: each.reason }));
  const sidecars = outcomes.filter(isTaken).flatMap(({ brokenSidecar }) => brokenSidecar ?? []);
  const result: ExportResult = {
    made: ofKind('made').length,
    unchanged: ofKind('unchanged').length,
    skipped: [...omitted('skipped'), ...new Map(sidecars.map((each) => [each.file, each])).values()],
    passedOver: [...omitted('passedOver'), ...passedOver],
    removed: [],
    withoutAlt: 0,
  };

  const plan = planSite(outcomes, listing, folder);
  const removed = removedBy(plan, folder.records);
  if (!plan.shown.length || !(outcomes.some(isTaken) || removed.length)) return result;
  const shown = chosen.order === 'date' ? byDate(plan.shown, listing.entries) : plan.shown;
  const tiles = placeTiles(shown, memory?.places ?? placesOfPages(listing, folder), plan.aliases, folder);
  // First, since it holds what an earlier format has told only through the files that are about to change.
  writeMemory(out, { options: chosen, places: tiles.map(({ place }) => place) });
  carryOut(plan, tiles, folder, out, { ...chosen, title: chosen.title || basename(root) });
  return { ...result, removed, withoutAlt: plan.shown.filter(({ photo }) => !photo.alt).length };
}

/**
 * Writes a folder of photos as a gallery for a host that serves only files. A second run does only what has changed.
 * @throws When an option cannot be used, there is no picture, `out` cannot be written, a file of the owner's is in the
 * way, or another export into `out` is running.
 */
export async function exportImages(options: ExportOptions): Promise<ExportResult> {
  const settings = readExportOptions(options);
  return whileLocked(settings.out, () => publish(settings, options));
}
