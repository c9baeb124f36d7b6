import { SOURCE_EXTENSIONS } from '../formats.js';
import { append } from '../groups.js';
import { sidecarNames } from '../metadata/sidecar.js';
import { extensionOf, isPhoto, stemOf, type Omission } from './files.js';
import type { Found } from './walk.js';

export interface Original extends Found {
  /** The XMP file beside it. */
  sidecar?: Found;
}

/** Many are TIFF inside, of which sharp would read only the small preview. */
const RAW =
  '3fr ari arw cr2 cr3 crw dcr dng erf fff gpr iiq k25 kdc mef mos mrw nef nrw orf pef raf raw rw2 rwl sr2 srf srw x3f';
const OTHER_PICTURES = 'bmp dib exr insp j2k jp2 jxl jxr mpo pcx psb psd tga xcf';
const UNREADABLE = `${RAW} ${OTHER_PICTURES}`.split(' ');
const VIDEOS = '3gp avi m2ts m4v mkv mov mp4 mpeg mpg mts ogv webm wmv'.split(' ');
/** Windows hides these by a flag, and not by their names. */
const HIDDEN_BY_WINDOWS = /(^|\/)(thumbs\.db|ehthumbs\.db|desktop\.ini)$/i;

export const shownInstead = (file: string): string =>
  `${file} is shown in its place. To show this file, rename it or remove the other.`;

const unreadable = (file: string): string =>
  `${extensionOf(file).toUpperCase()} files cannot be read. Save a JPEG of the same name beside it.`;

function whyNoPhoto(file: string): string {
  const extension = extensionOf(file);
  if (extension === 'xmp') return 'no photo takes its words from it';
  return VIDEOS.includes(extension) ? 'a gallery shows no videos' : 'it is not a photo';
}

const spellingOf = (file: string): string => file.normalize().toLowerCase();
const shotOf = ({ file }: Found): string => (file.endsWith('/') ? file : spellingOf(stemOf(file)));
const rankOf = ({ file }: Found): number => SOURCE_EXTENSIONS.indexOf(extensionOf(file));

/**
 * `shots` are what the owner would expect in the gallery, whether it can be read or not. Files that differ only in their
 * extension come together as one shot, in the order in which the origin prefers their formats.
 */
export function sortFiles(found: Found[]): { shots: Original[][]; passedOver: Omission[] } {
  const bySpelling = new Map(found.map((each) => [spellingOf(each.file), each]));
  const photos = new Map(found.filter(({ file }) => isPhoto(file)).map((each) => [shotOf(each), each.file]));
  const shots = new Map<string, Original[]>();
  const others: Omission[] = [];
  const sidecars = new Set<string | undefined>();
  for (const each of found) {
    const { file } = each;
    const sidecar = sidecarNames(file)
      .map((name) => bySpelling.get(spellingOf(name)))
      .find(Boolean);
    // A camera saves a raw file beside the photo of the same name.
    const photo = photos.get(shotOf(each));
    const isUnreadable = UNREADABLE.includes(extensionOf(file));
    const problem = each.problem ?? (isUnreadable && !photo ? unreadable(file) : undefined);
    if (problem || isUnreadable || isPhoto(file)) sidecars.add(sidecar?.file);
    if (problem || isPhoto(file)) append(shots, shotOf(each), { ...each, problem, sidecar });
    else others.push({ file, reason: isUnreadable ? `${photo} is shown in its place` : whyNoPhoto(file) });
  }
  return {
    shots: [...shots.values()].map((files) => files.sort((a, b) => rankOf(a) - rankOf(b))),
    passedOver: others.filter(({ file }) => !sidecars.has(file) && !HIDDEN_BY_WINDOWS.test(file)),
  };
}
