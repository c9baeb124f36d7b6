import { extensionOf, filesIn, isPhoto, stemOf, type Found } from './files.js';

export interface Original extends Found {
  /** Why it is not even tried. */
  problem?: string;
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

/** What the owner would expect in the gallery, whether it can be read or not. */
export function originalsIn(root: string): Original[] {
  const found = filesIn(root);
  const shotOf = ({ file }: Found): string => stemOf(file).toLowerCase();
  const shots = new Set(found.filter(({ file }) => isPhoto(file)).map(shotOf));
  return found.flatMap((each) => {
    if (isPhoto(each.file)) return each;
    // A camera saves a raw file beside the photo of the same name.
    const problem = !shots.has(shotOf(each)) && problemWith(each.file);
    return problem ? { ...each, problem } : [];
  });
}
