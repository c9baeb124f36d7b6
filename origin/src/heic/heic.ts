import type { Metadata } from 'sharp';
import { findOptional } from '../optional.js';
import { loadSharp, sharp } from '../sharp.js';
import { Thread } from '../thread.js';
import { heicDecoder } from './decoder.js';
import { asTiff, headroomFor } from './tiff.js';

/** The number of the Display P3 primaries in ITU-T H.273. */
const DISPLAY_P3 = 12;
/** The boxes that describe a picture come before its pixels, and within this many bytes. */
const HEAD_BYTES = 64 * 1024;

export class MissingDecoderError extends Error {
  constructor() {
    super('HEIC files need the package "libheif-js", which is not installed. Run: npm install libheif-js');
  }
}

/** sharp's own binaries read the header of a HEIC file, but have no codec for its pixels. */
export const needsHeicDecoder = ({ compression }: Metadata): boolean =>
  compression === 'hevc' && !loadSharp().format.heif.input.fileSuffix?.includes('.heic');

/** The embedded profile, or the one that the file names by its number. */
async function profileOf(bytes: Buffer, { icc }: Metadata): Promise<Buffer | undefined> {
  if (icc) return icc;
  const box = bytes.subarray(0, HEAD_BYTES).indexOf('colrnclx');
  if (box < 0 || bytes.readUInt16BE(box + 8) !== DISPLAY_P3) return undefined;
  const dot = sharp({ create: { width: 1, height: 1, channels: 3, background: 'black' } });
  return (await sharp(await dot.withIccProfile('p3').png().toBuffer()).metadata()).icc;
}

/** The same picture, upright, as a file that sharp can read. */
export async function convertHeic(bytes: Buffer, metadata: Metadata): Promise<Buffer> {
  const path = findOptional('libheif-js/wasm-bundle');
  if (!path) throw new MissingDecoderError();
  const profile = await profileOf(bytes, metadata);
  const { hasAlpha } = metadata;
  const thread = new Thread(heicDecoder, path);
  const pixels = await thread
    .run({ bytes, headroom: headroomFor(profile), hasAlpha })
    .finally(() => thread.close());
  return asTiff(pixels, hasAlpha, profile);
}
