import { createRequire } from 'node:module';
import type { Sharp, SharpOptions } from 'sharp';

type Factory = (input: Buffer | SharpOptions, options?: SharpOptions) => Sharp;

/** No one step may hold a place in the queue for longer. */
const STEP_SECONDS = 30;

let factory: Factory | undefined;

/** Loaded on first use, as it is an optional peer and `signImageUrl` has no need of it. */
export function loadSharp(): Factory {
  if (factory) return factory;
  try {
    const loaded = createRequire(import.meta.url)('sharp') as Factory & { cache(enabled: boolean): void };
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

const [JPEG_START, JPEG_SCAN, JPEG_END] = ['ffd8', 'ffda', 'ffd9'].map((hex) => Buffer.from(hex, 'hex'));

/** A JPEG that lacks its end marker is given one, and then read strictly, so that one which lacks pixels too still fails. */
export function openImage(bytes: Buffer, options: SharpOptions): Sharp {
  const isUnended =
    JPEG_START!.equals(bytes.subarray(0, 2)) &&
    !JPEG_END!.equals(bytes.subarray(-2)) &&
    bytes.lastIndexOf(JPEG_END!) < bytes.lastIndexOf(JPEG_SCAN!);
  return isUnended
    ? sharp(Buffer.concat([bytes, JPEG_END!]), { ...options, failOn: 'warning' })
    : sharp(bytes, options);
}
