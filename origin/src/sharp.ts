import library, { type Sharp, type SharpOptions } from 'sharp';

/** No one step may hold a place in the queue for longer. */
export const STEP_SECONDS = 30;

// libvips cannot reuse work on bytes from memory, yet its cache would keep their decoders alive.
// This holds for the whole process, so also for a host's own use of sharp.
library.cache(false);

export const sharp = (input: Buffer | SharpOptions, options?: SharpOptions): Sharp =>
  (Buffer.isBuffer(input) ? library(input, options) : library(input)).timeout({ seconds: STEP_SECONDS });

const JPEG_START = Buffer.from('ffd8', 'hex');
const JPEG_END = Buffer.from('ffd9', 'hex');
const SCAN_MARKER = 0xda;

/** Where a JPEG's pixels start. The segments before them may hold a whole thumbnail, so they are stepped over. */
function scanStart(bytes: Buffer): number | undefined {
  for (let at = 2; (at = bytes.indexOf(0xff, at)) >= 0 && at + 4 <= bytes.length;) {
    const marker = bytes[at + 1];
    if (marker === SCAN_MARKER) return at;
    at += marker === 0xff || marker === 0 ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return undefined;
}

/** A JPEG that lacks its end marker is given one, and then read strictly, so that one which lacks pixels too still fails. */
export function openImage(bytes: Buffer, options: SharpOptions): Sharp {
  const start = JPEG_START.equals(bytes.subarray(0, 2)) && scanStart(bytes);
  const isUnended = start && bytes.lastIndexOf(JPEG_END) < start;
  return isUnended
    ? sharp(Buffer.concat([bytes, JPEG_END]), { ...options, failOn: 'warning' })
    : sharp(bytes, options);
}
