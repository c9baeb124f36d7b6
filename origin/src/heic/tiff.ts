// sharp takes bare pixels to be sRGB, and an iPhone's are Display P3. Only a file can bring its profile along, and an
// uncompressed TIFF is the pixels themselves behind a short header.
import type { HeicPixels } from './decoder.js';

const [SHORT, LONG, BYTES] = [3, 4, 7];
const ENTRY_BYTES = 12;
/** Where the profile starts. The directory fits in front of it. */
const PROFILE_AT = 256;

export const headroomFor = (profile?: Buffer): number => PROFILE_AT + (profile?.length ?? 0);

/** Makes a TIFF file of `buffer`, in place. */
export function asTiff({ width, height, buffer }: HeicPixels, hasAlpha: boolean, profile?: Buffer): Buffer {
  const file = Buffer.from(buffer);
  const pixelsAt = headroomFor(profile);
  const channels = hasAlpha ? 4 : 3;
  const length = width * height * channels;
  const entries = Object.values({
    width: [256, LONG, width],
    height: [257, LONG, height],
    bitsPerSample: [258, SHORT, 8],
    isRgb: [262, SHORT, 2],
    pixelsAt: [273, LONG, pixelsAt],
    channels: [277, SHORT, channels],
    length: [279, LONG, length],
    ...(hasAlpha && { straightAlpha: [338, SHORT, 2] }),
    ...(profile && { profile: [34675, BYTES, PROFILE_AT, profile.length] }),
  }) as [tag: number, type: number, value: number, count?: number][];

  let at = file.writeUInt32LE(8, file.write('II*\0', 'latin1'));
  at = file.writeUInt16LE(entries.length, at);
  for (const [tag, type, value, count = 1] of entries) {
    file.writeUInt16LE(tag, at);
    file.writeUInt16LE(type, at + 2);
    file.writeUInt32LE(count, at + 4);
    file.writeUInt32LE(value, at + 8);
    at += ENTRY_BYTES;
  }
  profile?.copy(file, PROFILE_AT);
  return file.subarray(0, pixelsAt + length);
}
