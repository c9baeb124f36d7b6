/**
 * The only widths that are ever asked for, so that caches hit and bills stay small.
 * From 320 up, no step is more than a third; 32 is for blurred placeholders and 160 for thumbnails.
 */
export const WIDTHS: readonly number[] = [
  32, 160, 320, 420, 540, 720, 960, 1280, 1600, 1920, 2560, 3200, 3840,
];

/** The only shapes that are ever asked for, as width ÷ height. */
// prettier-ignore
export const ASPECT_RATIOS: readonly number[] = [
  4, 3, 5 / 2, 21 / 9, 2, 16 / 9, 16 / 10, 3 / 2, 4 / 3, 5 / 4, 1, 4 / 5, 3 / 4, 2 / 3, 9 / 16, 1 / 2,
];

/** Cloudinary's smaller plans refuse to make a picture larger than this. */
export const MAX_PIXELS = 25e6;

export interface RenditionSize {
  width: number;
  height?: number;
}

/** The ladder width that covers a box of device pixels, and the height at the nearest listed aspect ratio. */
export function renditionSize(width: number, height?: number): RenditionSize {
  const distance = (ratio: number): number => Math.abs(Math.log((ratio * height!) / width));
  const ratio =
    height && ASPECT_RATIOS.reduce((best, next) => (distance(next) < distance(best) ? next : best));
  const allowed = WIDTHS.filter((rung) => !ratio || (rung * rung) / ratio <= MAX_PIXELS);
  const rung = allowed.find((candidate) => candidate >= width) ?? allowed.pop()!;
  return ratio ? { width: rung, height: Math.round(rung / ratio) } : { width: rung };
}
