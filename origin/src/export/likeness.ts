import type { Sharp } from 'sharp';
import { sharp } from '../sharp.js';

/** How closely to look: the side to which both pictures are shrunk, and how far any value may then differ, of 255. */
export interface Scrutiny {
  side: number;
  tolerance: number;
}

/** Allows for another format, size and quality. */
export const AT_A_GLANCE: Scrutiny = { side: 16, tolerance: 28 };
/** Allows for another version of the encoder, but not for a retouch such as a blurred face or number plate. */
export const CLOSELY: Scrutiny = { side: 512, tolerance: 24 };

/** Whether two files show the same. One that cannot be read shows nothing. */
export async function lookAlike(
  first: Buffer,
  second: Buffer,
  { side, tolerance }: Scrutiny,
): Promise<boolean> {
  if (first.equals(second)) return true;
  const open = (bytes: Buffer): Sharp => sharp(bytes, { autoOrient: true, failOn: 'error' });
  try {
    const { width, height } = (await open(first).metadata()).autoOrient;
    // An encoder's noise evens out only over several pixels.
    const shrunk = Math.ceil(Math.min(side, Math.max(width, height) / 4));
    const [a, b] = await Promise.all(
      [first, second].map((bytes) =>
        open(bytes)
          .resize(shrunk, shrunk, { fit: 'fill', kernel: 'linear', fastShrinkOnLoad: false })
          .flatten({ background: 'white' })
          .raw()
          .toBuffer(),
      ),
    );
    return a!.every((value, at) => Math.abs(value - b![at]!) <= tolerance);
  } catch {
    return false;
  }
}
