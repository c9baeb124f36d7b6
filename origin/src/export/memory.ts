// What a site remembers from one export to the next. The file is uploaded with the rest, so it holds no caption, no date,
// and no name that the page does not show.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { readJsonFile } from '../json-file.js';
import { writeWhole } from './files.js';

const FILE = '.image-slider-gallery.json';

const PLACE = z.object({
  /** Of its picture. */
  name: z.string(),
  /** Its file, as `sourceOf` gives it. */
  source: z.string().optional(),
  /** What follows `#view=` in its address. */
  id: z.string(),
  /** Those that it had in format 2, which open it too. */
  formerIds: z.array(z.string()).optional(),
  /** Only of a photo with no caption, for the runs in which it cannot be read. */
  fileName: z.string().optional(),
});

/** Sites store this, so a key may be added but never changed. */
const MEMORY = z.object({
  options: z
    .object({
      base: z.string(),
      title: z.string(),
      lang: z.string(),
      order: z.enum(['name', 'date']),
      download: z.boolean(),
    })
    .partial(),
  places: z.array(PLACE),
});

/** A photo's place in the gallery, which outlasts its edits and its names. */
export type Place = z.infer<typeof PLACE>;
export type Memory = z.infer<typeof MEMORY>;

/** @throws When the file is damaged, since going on would break the links that clients hold. */
export function readMemory(out: string): Memory | undefined {
  const path = join(out, FILE);
  if (!existsSync(path)) return undefined;
  try {
    return MEMORY.parse(readJsonFile(path));
  } catch (cause) {
    throw new Error(
      `${path} cannot be read, or is not as an export wrote it. Restore it, or else delete it and give your options ` +
        'again. Links to photos that were renamed or moved then stop working.',
      { cause },
    );
  }
}

export function writeMemory(out: string, memory: Memory): void {
  writeWhole(join(out, FILE), `${JSON.stringify(memory, null, 2)}\n`);
}
