import type { Metadata } from 'sharp';
import { pngBlocks, type Blocks } from './png.js';

/** A file's EXIF, IPTC and XMP, not yet read. `header` is what sharp says of the same `bytes`. */
export function blocksOf(bytes: Buffer, { format, exif, iptc, xmp }: Metadata): Blocks {
  if (format === 'png') return { exif, xmp, ...pngBlocks(bytes) };
  // EXIF is laid out as a TIFF file, so a TIFF file is its own EXIF.
  return { exif: format === 'tiff' ? bytes : exif, iptc, xmp };
}
