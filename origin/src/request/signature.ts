import { createHash, timingSafeEqual } from 'node:crypto';
import { decodeLeniently } from '../../../src/cloudinary/component.js';
import { guessBase } from '../../../src/cloudinary/parse-url.js';
import { splitPath } from '../../../src/cloudinary/split.js';
import type { Route } from './route.js';

const SHORT = 8;
const LONG = 32;

function digest(
  parts: readonly (string | undefined)[],
  secret: string,
  algorithm: string,
  length: number,
): string {
  const text = parts.filter(Boolean).join('/') + secret;
  return createHash(algorithm).update(text).digest('base64url').slice(0, length);
}

/** A text layer's style and words, or a run of what gets encoded between the SDK's signing and the origin. */
const ENCODED_LATER =
  /((?:^|[,/])[lu]_text:[^:,/]*)(:[^,/]*)|(?:%(?:2[02]|3[ce]|5e|60|7[b-d]|[89a-f][\da-f]))+/gi;
/** Each doubles the texts to try. Any further ones go as the last of these does. */
const MAX_MIXED_TEXTS = 4;

/**
 * The SDK signs a chain before its spaces, quotes and accents are encoded. A layer's words it has encoded by then,
 * unless the layer was given as a string. `rawTexts` has a bit for each text layer that was.
 */
function asSigned(chain: string, rawTexts = 0): string {
  let place = 0;
  return chain.replace(ENCODED_LATER, (found, style?: string, words: string = '') => {
    if (!style) return decodeLeniently(found);
    const isRaw = (rawTexts >> Math.min(place++, MAX_MIXED_TEXTS - 1)) & 1;
    return asSigned(style) + (isRaw ? asSigned(words) : words);
  });
}

function sdkSpellings(chain: string): string[] {
  const texts = Math.min(chain.match(/[lu]_text:/g)?.length ?? 0, MAX_MIXED_TEXTS);
  return Array.from({ length: 2 ** texts }, (_, rawTexts) => asSigned(chain, rawTexts));
}

/** Cloudinary's Node SDK leaves the version out of the signed text and its documentation keeps it, so both pass. */
export function hasValidSignature(
  { signature = '', chain, version, encodedId }: Route,
  secret: string,
): boolean {
  const { length } = signature;
  if (length !== SHORT && length !== LONG) return false;
  const algorithms = length === SHORT ? ['sha1', 'sha256'] : ['sha256'];
  const texts = [
    // As it is sent, which is what the SDK signs of a `raw_transformation`.
    [chain, encodedId],
    [chain, version, encodedId],
    ...sdkSpellings(chain).map((spelling) => [spelling, encodedId]),
    // Its callers may have encoded all but a font's or a transformation's name themselves.
    [
      chain.replace(/(?<=(?:^|[,/])(?:t_|[lu]_text:))[^:,/]+/g, (name) => name.replaceAll('%20', ' ')),
      encodedId,
    ],
  ];
  return algorithms.some((algorithm) =>
    texts.some((parts) =>
      timingSafeEqual(Buffer.from(digest(parts, secret, algorithm, length)), Buffer.from(signature)),
    ),
  );
}

/** What a browser would encode on the way must be encoded before it is signed. */
const asSent = (path: string): string => new URL(`http://origin/${path}`).pathname.slice(1);

/**
 * Signs a delivery URL, absolute or relative, as Cloudinary's Node SDK does. An earlier signature is replaced.
 * @throws TypeError when `url` is not a delivery URL or `secret` is empty.
 */
export function signImageUrl(url: string, secret: string): string {
  if (typeof secret !== 'string' || !secret) throw new TypeError('signImageUrl needs a secret');
  const base = guessBase(String(url)) ?? /^[^?#]*?(?=\/image\/upload\/)/.exec(url)?.[0];
  const split = base === undefined ? undefined : splitPath(base, url.slice(base.length));
  if (!split) throw new TypeError(`Cannot sign "${url}": expected an address with /image/upload/ in it`);
  const [, version, id = '', query] = /^(?:(v\d+)\/)?([^?#]*)(.*)$/s.exec(split.rest)!;
  const [chain, encodedId] = [asSent(split.chain.slice(1)), asSent(id)];
  const signature = `s--${digest([asSigned(chain), encodedId], secret, 'sha1', SHORT)}--`;
  const prefix = split.prefix.replace(/\/s--[\w-]+--$/, '');
  return `${prefix}/${[signature, chain, version, encodedId].filter(Boolean).join('/')}${query}`;
}
