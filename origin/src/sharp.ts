import { createRequire } from 'node:module';
import type { FormatEnum, Sharp, SharpOptions } from 'sharp';

type Factory = (input: Buffer | SharpOptions, options?: SharpOptions) => Sharp;

type Library = Factory & { format: FormatEnum; cache(enabled: boolean): void };

/** No one step may hold a place in the queue for longer. */
export const STEP_SECONDS = 30;

let factory: Library | undefined;

/** Loaded on first use, as it is an optional peer and `signImageUrl` has no need of it. */
export function loadSharp(): Library {
  if (factory) return factory;
  try {
    const loaded = createRequire(import.meta.url)('sharp') as Library;
    // libvips cannot reuse work on bytes from memory, yet its cache would keep their decoders alive.
    loaded.cache(false);
    return (factory = loaded);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const problem =
      code === 'MODULE_NOT_FOUND' ? 'is not installed' : `failed to load (${message.split('\n')[0]})`;
    throw new Error(`The image origin needs the package "sharp", which ${problem}. Run: npm install sharp`, {
      cause,
    });
  }
}

export const sharp: Factory = (...input) => loadSharp()(...input).timeout({ seconds: STEP_SECONDS });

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
