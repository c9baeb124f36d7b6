import { demand, imageUrl, locate, readPixels, type ImageUrlOptions } from './image-url.js';
import { MAX_PIXELS, WIDTHS } from './ladder.js';

export interface ImageAttributesOptions extends ImageUrlOptions {
  /** The widest the image is shown, in CSS pixels. Without it, it is taken to fill the viewport. */
  width?: number;
  /** `16 / 9`, `'16:9'` or `'16/9'`. It supplies whichever of `width` and `height` is missing. */
  aspectRatio?: number | string;
  /** Default: the viewport's width, up to `width`. */
  sizes?: string;
}

/** Plain values, for the template to escape. */
export interface ImageAttributes {
  src: string;
  /** Empty, like `sizes`, for an address that cannot be sized. */
  srcset: string;
  sizes: string;
  width: number;
  /** Known only when the options give a shape. */
  height: number | undefined;
}

const DEFAULT_WIDTH = 1280;
/** Narrower rungs are for thumbnails, and only lengthen a hero's `srcset`. */
const NARROWEST_SCREEN = 320;
/** Screens denser than this gain bytes but no visible detail. */
const MAX_DENSITY = 2;

function readRatio(value: number | string | undefined): number | undefined {
  if (value === undefined || value === null) return undefined;
  const [across, down = 1, extra] = String(value).split(/[:/]/).map(Number);
  const ratio = across! / down;
  demand(
    ratio > 0 && ratio < Infinity && extra === undefined,
    'aspectRatio',
    value,
    'a number, "16:9" or "16/9"',
  );
  return ratio;
}

/** In a `srcset`, white space ends an address and a last comma is dropped from it. */
const asCandidate = (url: string): string => url.replace(/\s|,$/g, encodeURIComponent);

/** The attributes of a responsive `<img>`, on the slider's own ladder of widths. */
export function imageAttributes(src: string, options: ImageAttributesOptions = {}): ImageAttributes {
  const givenWidth = readPixels('width', options.width);
  const givenHeight = readPixels('height', options.height);
  const ratio = givenWidth && givenHeight ? givenWidth / givenHeight : readRatio(options.aspectRatio);
  if (givenHeight && !ratio) throw new TypeError('A height needs a width or an aspectRatio beside it');
  const shownWidth = givenWidth ?? (givenHeight && ratio ? Math.round(givenHeight * ratio) || 1 : undefined);
  const heightAt = (across: number): number | undefined => ratio && (Math.round(across / ratio) || 1);
  const width = shownWidth ?? DEFAULT_WIDTH;
  const height = givenHeight ?? heightAt(width);
  if (!locate(src, options.base)?.rewritable) return { src, srcset: '', sizes: '', width, height };

  const allowed = WIDTHS.filter((rung, index) => index === 0 || rung * (heightAt(rung) ?? 0) <= MAX_PIXELS);
  const covering = (pixels: number): number => allowed.find((rung) => rung >= pixels) ?? allowed.at(-1)!;
  const narrowest = covering(Math.min(width, NARROWEST_SCREEN));
  const widest = covering((shownWidth ?? Infinity) * MAX_DENSITY);
  const urlAt = (rung: number): string => imageUrl(src, { ...options, width: rung, height: heightAt(rung) });
  return {
    src: urlAt(covering(width)),
    srcset: allowed
      .filter((rung) => rung >= narrowest && rung <= widest)
      .map((rung) => `${asCandidate(urlAt(rung))} ${rung}w`)
      .join(', '),
    sizes: options.sizes ?? (shownWidth ? `(max-width: ${width}px) 100vw, ${width}px` : '100vw'),
    width,
    height,
  };
}
