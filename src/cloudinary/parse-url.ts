import { splitPath, trimBase, type SplitUrl } from './split.js';
import { DELIVERY_TYPES } from './vocabulary.js';

export interface ParseOptions {
  /** The address in front of `/image/upload`. When given, only addresses under it are recognised. */
  base?: string;
}

/** `prefix`, each of `transformations` and `rest`, joined with slashes, give the address back. */
export interface ParsedImageUrl {
  /** Everything before the first component, a signature included. */
  prefix: string;
  transformations: string[];
  /** Version, public ID and query. */
  rest: string;
  /** False for signed, token and authenticated addresses, and for files that are not transformed. */
  rewritable: boolean;
}

const SHARED_HOST = /^(https?:)?\/\/res(-\d)?\.cloudinary\.com\/[^/?#]+(?=\/)/i;
const PRIVATE_CDN = /^(https?:)?\/\/[\w-]+-res(-\d)?\.cloudinary\.com(?=\/)/i;
/** On any other host only the spelled-out types give it away, with or without a cloud name before them. */
const CUSTOM_DOMAIN = new RegExp(
  `^((https?:)?//[^/?#]+)?(/[^/?#]+)??(?=/(image|video|raw)/(${[...DELIVERY_TYPES].join('|')})/)`,
);

/** The part of `url` that would be its `base`, where the address itself shows it. */
export function guessBase(url: string): string | undefined {
  return (SHARED_HOST.exec(url) ?? PRIVATE_CDN.exec(url) ?? CUSTOM_DOMAIN.exec(url))?.[0];
}

export function splitUrl(url: string, base?: string): SplitUrl | undefined {
  const start = base === undefined ? guessBase(url) : trimBase(base);
  if (start === undefined || !url.startsWith(`${start}/`)) return undefined;
  return splitPath(start, url.slice(start.length));
}

/** Splits a delivery URL without changing a byte of it. Any other address gives `undefined`. */
export function parseImageUrl(url: string, { base }: ParseOptions = {}): ParsedImageUrl | undefined {
  const split = typeof url === 'string' ? splitUrl(url, base ?? undefined) : undefined;
  if (!split) return undefined;
  const { prefix, chain, rest, rewritable } = split;
  return { prefix, transformations: chain.split('/').slice(1), rest, rewritable };
}
