import { createHash, timingSafeEqual } from 'node:crypto';
import { decodeLeniently } from '../../cloudinary/component.js';
import { guessBase } from '../../cloudinary/parse-url.js';
import { splitPath } from '../../cloudinary/split.js';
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

/** The SDK signs a chain before its spaces and accents are encoded. A layer's text it has encoded by then. */
const asSigned = (chain: string): string =>
  chain.replace(
    /((?:^|[,/])[lu]_text:[^:,/]*)(:[^,/]*)|(?:%20|%[89a-f][\da-f])+/gi,
    (found, style?: string, text?: string) => (style ? asSigned(style) + text : decodeLeniently(found)),
  );

/** Cloudinary's Node SDK leaves the version out of the signed text and its documentation keeps it, so both pass. */
export function hasValidSignature(
  { signature = '', chain, version, encodedId }: Route,
  secret: string,
): boolean {
  const { length } = signature;
  if (length !== SHORT && length !== LONG) return false;
  const algorithms = length === SHORT ? ['sha1', 'sha256'] : ['sha256'];
  const texts = [
    [chain, encodedId],
    [chain, version, encodedId],
    [asSigned(chain), encodedId],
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
