import { existsSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { loadSharp } from '../sharp.js';
import { readExportOptions, type ExportOptions, type ExportSettings } from './export-options.js';
import { isWithin, PARTIAL } from './files.js';
import { checkGallery, stillListed, writeGallery } from './gallery.js';
import { ImageFolder } from './image-folder.js';
import { shotsAmong, type Original } from './originals.js';
import { isTaken, take, type Outcome } from './shot.js';
import { settleSuccession } from './succession.js';
import { filesIn } from './walk.js';

export type { ExportOptions };

export interface ExportResult {
  made: number;
  unchanged: number;
  /**
   * The files and folders that could not be read. What was published of them stays. If that is all of them, `out` is
   * left as it was.
   */
  skipped: { file: string; reason: string }[];
  /** How many of the gallery's photos have no alt text. */
  withoutAlt: number;
}

function findShots({ root, out, images }: ExportSettings): Original[][] {
  const overlaps = (target: string): boolean =>
    isWithin(images, target) || isWithin(target, images) || target === out;
  return shotsAmong(
    filesIn(root, (target) =>
      overlaps(target) ? 'it is a link to where the gallery is written' : undefined,
    ),
  );
}

/** One photo for each core, so memory does not grow with their number. */
async function takeAll(shots: Original[][], folder: ImageFolder, options: ExportOptions): Promise<Outcome[]> {
  const outcomes = shots.map((): Outcome[] => []);
  const waiting = shots.entries();
  const total = shots.flat().length;
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [at, files] of waiting) {
      for (const original of files) {
        outcomes[at]!.push(await take(files, outcomes[at]!, folder));
        options.onProgress?.({ done: ++done, total, file: original.file });
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return outcomes.flat();
}

/**
 * Writes a folder of photos as a gallery for a host that serves only files. A second run does only what has changed.
 * @throws When an option cannot be used, there is no picture, `out` cannot be written, or a file of the owner's is in the way.
 */
export async function exportImages(options: ExportOptions): Promise<ExportResult> {
  const settings = readExportOptions(options);
  const { out, images } = settings;
  const shots = findShots(settings);
  if (!shots.length) {
    // An empty folder may be a disk that is not plugged in, so it takes nothing down.
    const advice = existsSync(images)
      ? ` The gallery in ${options.out} is as it was; to take it down, delete it.`
      : '';
    throw new Error(`The folder ${options.root} has no pictures.${advice}`);
  }
  loadSharp();
  checkGallery(out);
  for (const path of [out, images]) rmSync(join(path, PARTIAL), { force: true });

  const folder = new ImageFolder(images);
  const outcomes = await takeAll(shots, folder, options);
  const count = (kind: Outcome['kind']): number => outcomes.filter((outcome) => outcome.kind === kind).length;
  const skipped = outcomes.flatMap((each) =>
    each.kind === 'skipped' ? { file: each.file, reason: each.reason } : [],
  );
  const result = { made: count('made'), unchanged: count('unchanged'), skipped, withoutAlt: 0 };
  if (!outcomes.some(isTaken)) return result;

  const { held, gone } = await settleSuccession(outcomes, folder);
  const photos = outcomes.flatMap((each) =>
    isTaken(each) ? each.photo : stillListed(out, held.get(each.file) ?? []),
  );
  writeGallery(out, photos, settings);
  // Only now, when no page names them any more.
  for (const photo of gone) folder.remove(photo);
  return { ...result, withoutAlt: photos.filter(({ alt }) => !alt).length };
}
