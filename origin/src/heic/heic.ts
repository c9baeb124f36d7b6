import { createRequire } from 'node:module';
import sharp, { type Metadata } from 'sharp';
import { Thread } from '../thread.js';
import { heicDecoder } from './decoder.js';
import { asTiff, headroomFor } from './tiff.js';

/** The number of the Display P3 primaries in ITU-T H.273. */
const DISPLAY_P3 = 12;
/** The boxes that describe a picture come before its pixels, and within this many bytes. */
const HEAD_BYTES = 64 * 1024;

/** sharp's own binaries read the header of a HEIC file, but have no codec for its pixels. */
export const needsHeicDecoder = ({ compression }: Metadata): boolean =>
  compression === 'hevc' && !sharp.format.heif.input.fileSuffix?.includes('.heic');

/** The embedded profile, or the one that the file names by its number. */
async function profileOf(bytes: Buffer, { icc }: Metadata): Promise<Buffer | undefined> {
  if (icc) return icc;
  const box = bytes.subarray(0, HEAD_BYTES).indexOf('colrnclx');
  if (box < 0 || bytes.readUInt16BE(box + 8) !== DISPLAY_P3) return undefined;
  const dot = sharp({ create: { width: 1, height: 1, channels: 3, background: 'black' } });
  return (await sharp(await dot.withIccProfile('p3').png().toBuffer()).metadata()).icc;
}

/** The same picture, upright, as a file that sharp can read. With no `seconds`, it may take any time. */
export async function convertHeic(bytes: Buffer, metadata: Metadata, seconds?: number): Promise<Buffer> {
  const path = createRequire(import.meta.url).resolve('libheif-js/wasm-bundle');
  const profile = await profileOf(bytes, metadata);
  const { hasAlpha } = metadata;
  const thread = new Thread(heicDecoder, path, seconds);
  const pixels = await thread
    .run({ bytes, headroom: headroomFor(profile), hasAlpha })
    .finally(() => thread.close());
  return asTiff(pixels, hasAlpha, profile);
}
