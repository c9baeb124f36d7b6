// `images/` may hold files of the owner's too, so each photo has a record there that says which are its own.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stemOf, writeWhole } from './files.js';
import type { Photo } from './photo.js';

const GENERATOR = 'image-slider-origin';
const RECORD_NAME = /-[\da-f]{12}\.json$/;

const recordPath = (folder: string, name: string): string => join(folder, `${name}.json`);
const renditionPaths = (folder: string, { name, widths }: Photo): string[] =>
  widths.map((width) => join(folder, `${name}-${width}.webp`));

function readRecord(folder: string, name: string): Photo | undefined {
  try {
    const { generator, ...photo } = JSON.parse(readFileSync(recordPath(folder, name), 'utf8'));
    const isRecord = generator === GENERATOR && photo.name === name && photo.widths.every(Number.isInteger);
    return isRecord ? photo : undefined;
  } catch {
    return undefined;
  }
}

/** What an earlier run has made of a photo, if all of it is there. */
export function madeBefore(folder: string, name: string): Photo | undefined {
  const photo = readRecord(folder, name);
  return photo && renditionPaths(folder, photo).every(existsSync) ? photo : undefined;
}

export function writePhoto(folder: string, photo: Photo, renditions: Buffer[]): void {
  mkdirSync(folder, { recursive: true });
  // The record comes first and goes last, so an interrupted run leaves no rendition without one.
  writeWhole(recordPath(folder, photo.name), JSON.stringify({ generator: GENERATOR, ...photo }));
  renditionPaths(folder, photo).forEach((path, at) => writeWhole(path, renditions[at]!));
}

export function removePhotosExcept(folder: string, kept: Photo[]): void {
  const names = new Set(kept.map(({ name }) => name));
  for (const file of readdirSync(folder)) {
    const photo = RECORD_NAME.test(file) && !names.has(stemOf(file)) && readRecord(folder, stemOf(file));
    if (!photo) continue;
    for (const path of [...renditionPaths(folder, photo), join(folder, file)]) rmSync(path, { force: true });
  }
}
