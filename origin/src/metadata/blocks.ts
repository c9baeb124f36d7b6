import type { Metadata } from 'sharp';
import { readExif, type Exif } from './exif.js';
import { readIptc, type Iptc } from './iptc.js';
import { pngBlocks, type Blocks } from './png.js';
import { Xmp } from './xmp.js';

export interface PhotoMetadata {
  exif: Exif;
  iptc: Iptc;
  xmp?: Xmp;
}

/** A file's EXIF, IPTC and XMP, not yet read. `header` is what sharp says of the same `bytes`. */
export function blocksOf(bytes: Buffer, { format, exif, iptc, xmp }: Metadata): Blocks {
  if (format === 'png') return { exif, xmp, ...pngBlocks(bytes) };
  // EXIF is laid out as a TIFF file, so a TIFF file is its own EXIF.
  return { exif: format === 'tiff' ? bytes : exif, iptc, xmp };
}

export function readMetadata(bytes: Buffer, header: Metadata): PhotoMetadata {
  const { exif, iptc, xmp } = blocksOf(bytes, header);
  return { exif: exif ? readExif(exif) : {}, iptc: iptc ? readIptc(iptc) : {}, xmp: xmp && Xmp.parse(xmp) };
}
