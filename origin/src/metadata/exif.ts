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
}

/** exif-reader gives bytes for a text that is not ASCII. What follows a NUL is padding. */
const textOf = (value: unknown): string | undefined =>
  (Buffer.isBuffer(value) ? decodeText(value) : typeof value === 'string' ? value : undefined)?.split(
    '\0',
  )[0];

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
      takenAt: Number(Photo?.DateTimeOriginal) || undefined,
    };
  } catch {
    return {};
  }
}
