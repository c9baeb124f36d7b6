import { CROP_MODES, type CropMode } from './crop-modes.js';
import { splitUrl } from './parse-url.js';
import { QUALITY, closeCondition, isGravity, sizingComponent } from './sizing.js';
import { ADDRESS, joinUrl, splitSource, type SplitUrl } from './split.js';
import type { Transformation } from './step.js';
import { FORMATS } from './vocabulary.js';
import { writeTransformation } from './write-transformation.js';

export interface ImageUrlOptions {
  /** The address in front of `/image/upload`. Needed for a public ID. When given, other addresses are left alone. */
  base?: string;
  /** Applied after the address's own chain and before the sizing. */
  transformation?: Transformation;
  /** Pixels, rounded to a whole number. */
  width?: number;
  height?: number;
  /** Default: `fill` with both sides, `limit` with one. */
  crop?: CropMode;
  /** Default: `auto`. Left out where it cannot go with `crop`. */
  gravity?: string;
  /** Default: `auto` when a size is given. */
  quality?: number | string;
  /** Default: `auto` when a size is given. */
  format?: string;
}

export function demand(valid: boolean, name: string, value: unknown, wanted: string): void {
  if (!valid) throw new TypeError(`Invalid ${name} "${String(value)}": expected ${wanted}`);
}

export function readPixels(name: string, value: number | undefined): number | undefined {
  if (value === undefined || value === null) return undefined;
  demand(Number(value) > 0 && Number(value) < 1e6, name, value, 'a number of pixels above zero');
  return Math.round(value) || 1;
}

/** Splits a public ID or a delivery URL. Any other address gives `undefined`. */
export function locate(src: string, base: string | undefined): SplitUrl | undefined {
  demand(typeof src === 'string' && src.trim() !== '', 'src', src, 'a public ID or an address');
  const source = src.trim();
  if (ADDRESS.test(source)) return splitUrl(source, base ?? undefined);
  if (typeof base !== 'string')
    throw new TypeError(`The public ID "${src}" needs a base to become an address`);
  const url = splitSource(source, base);
  demand(url !== undefined, 'public ID', src, 'no "." or ".." between its slashes');
  return url;
}

function ownComponents(options: ImageUrlOptions): string[] {
  const { crop, gravity } = options;
  const width = readPixels('width', options.width);
  const height = readPixels('height', options.height);
  const sized = Boolean(width ?? height);
  const format = options.format ?? (sized ? 'auto' : undefined);
  const quality = options.quality ?? (sized ? 'auto' : undefined);
  demand(!crop || CROP_MODES.includes(crop), 'crop', crop, `one of ${CROP_MODES.join(', ')}`);
  demand(!gravity || isGravity(gravity), 'gravity', gravity, 'a compass point, auto, face, faces or custom');
  demand(
    !format || format === 'auto' || FORMATS.has(format),
    'format',
    format,
    'auto, jpg, png, webp or the like',
  );
  demand(
    quality === undefined || QUALITY.test(`${quality}`),
    'quality',
    quality,
    '1 to 100, auto or auto:<level>',
  );

  // The content-aware modes need a shape to aim for.
  const mode = width && height ? crop : !crop || /^auto|_pad$/.test(crop) ? 'limit' : crop;
  return [
    sized ? sizingComponent(width, height, mode, gravity) : '',
    format ? `f_${format}` : '',
    quality ? `q_${quality}` : '',
  ].filter(Boolean);
}

/**
 * The address of `src` with a transformation and a size added after its own chain.
 * A signed, token or authenticated URL, and any address that is not a delivery URL, comes back unchanged.
 * @throws TypeError naming the option that cannot be used.
 */
export function imageUrl(src: string, options: ImageUrlOptions = {}): string {
  const url = locate(src, options.base);
  const components = writeTransformation(options.transformation ?? '');
  const own = ownComponents(options);
  if (!url?.rewritable) return src;
  const closing = own.length > 0 ? closeCondition([url.chain, ...components].join('/')) : [];
  return joinUrl(url, [...components, ...closing, ...own]);
}
