import { escapeTransformation } from './escape.js';
import { QUALITY, closeCondition, sizingComponent } from './sizing.js';
import { COMPONENT, joinUrl, splitSource } from './split.js';

export interface RenditionOptions {
  /** The address in front of `/image/upload`. */
  base: string;
  /** URL text to apply before sizing. Segments that are not components are left out. */
  transformation?: string;
  width: number;
  /** With no height there is no shape to crop to, so the picture is only shrunk. */
  height?: number;
  crop?: string;
  gravity?: string;
  quality?: string;
}

/**
 * The address of `src` at one size, or `undefined` when `src` is not under `base` or must not be changed.
 * A crop, gravity or quality that Cloudinary would refuse gives way to the default.
 */
export function renditionUrl(src: string, options: RenditionOptions): string | undefined {
  const { base, transformation = '', width, height, crop, gravity, quality = '' } = options;
  const url = splitSource(src.trim(), base);
  if (!url?.rewritable) return undefined;
  const components = transformation
    .split('/')
    .map((component) => escapeTransformation(component.trim()))
    .filter((component) => COMPONENT.test(component));
  return joinUrl(url, [
    ...components,
    ...closeCondition([url.chain, ...components].join('/')),
    sizingComponent(width, height, height ? crop : 'limit', gravity),
    'f_auto',
    `q_${QUALITY.test(quality) ? quality : 'auto'}`,
  ]);
}
