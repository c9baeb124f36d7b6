import { SOURCE_EXTENSIONS } from '../formats.js';
import { sidecarNames } from '../metadata/sidecar.js';
import { extensionOf, isPhoto, stemOf } from './files.js';
import type { Found } from './walk.js';

export interface Original extends Found {
  /** The XMP file beside it. */
  sidecar?: Buffer;
}

/** Many are TIFF inside, of which sharp would read only the small preview. */
const RAW =
  '3fr ari arw cr2 cr3 crw dcr dng erf fff gpr iiq k25 kdc mef mos mrw nef nrw orf pef raf raw rw2 rwl sr2 srf srw x3f';
const OTHER_PICTURES = 'bmp dib exr hif insp j2k jp2 jxl jxr mpo pcx psb psd tga xcf';
const UNREADABLE = `${RAW} ${OTHER_PICTURES}`.split(' ');

function problemWith(file: string): string | undefined {
  const extension = extensionOf(file);
  return UNREADABLE.includes(extension)
    ? `${extension.toUpperCase()} files cannot be read. Save a JPEG of the same name beside it.`
    : undefined;
}

const spellingOf = (file: string): string => file.normalize().toLowerCase();
const shotOf = ({ file }: Found): string => (file.endsWith('/') ? file : spellingOf(stemOf(file)));
const rankOf = ({ file }: Found): number => SOURCE_EXTENSIONS.indexOf(extensionOf(file));

/**
 * What the owner would expect in the gallery, whether it can be read or not. Files that differ only in their extension
 * come together as one shot, in the order in which the origin prefers their formats.
 */
export function shotsAmong(found: Found[]): Original[][] {
  const paths = new Map(found.map(({ file, path }) => [spellingOf(file), path]));
  const withPhoto = new Set(found.filter(({ file }) => isPhoto(file)).map(shotOf));
  const shots = new Map<string, Original[]>();
  for (const each of found) {
    const shot = shotOf(each);
    // A camera saves a raw file beside the photo of the same name.
    const problem = each.problem ?? (withPhoto.has(shot) ? undefined : problemWith(each.file));
    if (!problem && !isPhoto(each.file)) continue;
    const sidecar = sidecarNames(each.file)
      .map((name) => paths.get(spellingOf(name)))
      .find(Boolean);
    shots.set(shot, [...(shots.get(shot) ?? []), { ...each, problem, sidecar }]);
  }
  return [...shots.values()].map((files) => files.sort((a, b) => rankOf(a) - rankOf(b)));
}
