import exifReader from 'exif-reader';
import { decodeText } from './text.js';

export interface Exif {
  description?: string;
  /** What Windows Explorer calls the title. */
  windowsTitle?: string;
  /** The camera's maker and model. */
  make?: string;
  model?: string;
  orientation?: number;
  /** When the photo was taken, in milliseconds by the camera's clock. */
  takenAt?: number;
  /** The milliseconds past that second, which tell the frames of a burst apart. */
  takenAtFraction?: number;
  /** When it became a file, as a scan does long after it was taken. */
  digitizedAt?: number;
}

/** exif-reader gives bytes for a text that is not ASCII. What follows a NUL is padding. */
const textOf = (value: unknown): string | undefined =>
  (Buffer.isBuffer(value) ? decodeText(value) : typeof value === 'string' ? value : undefined)?.split(
    '\0',
  )[0];

/** A camera whose clock was never set writes zeros, which exif-reader takes for a day of 1899. */
const timeOf = (date: unknown): number | undefined =>
  date instanceof Date && Number(date) !== Date.UTC(0, -1, 0) ? Number(date) || undefined : undefined;

/** `block` is EXIF, or a whole TIFF file. */
export function readExif(block: Buffer): Exif {
  try {
    const { Image, Photo } = exifReader(block);
    const { ImageDescription, XPTitle, Make, Model, Orientation } = Image ?? {};
    return {
      description: textOf(ImageDescription),
      windowsTitle: XPTitle ? Buffer.from(XPTitle as unknown as number[]).toString('utf16le') : undefined,
      make: textOf(Make),
      model: textOf(Model),
      orientation: Orientation,
      takenAt: timeOf(Photo?.DateTimeOriginal),
      takenAtFraction: parseFloat(`0.${textOf(Photo?.SubSecTimeOriginal)?.trim()}`) * 1000,
      digitizedAt: timeOf(Photo?.DateTimeDigitized),
    };
  } catch {
    return {};
  }
}
