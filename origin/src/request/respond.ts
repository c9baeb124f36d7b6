import { ReadableStream } from 'node:stream/web';
import contentDisposition from 'content-disposition';
import { decodeLeniently, type Component } from '../../../src/cloudinary/component.js';
import { OriginError } from '../errors.js';
import type { Rendition } from '../formats.js';

const MAX_REASON_LENGTH = 300;
const YEAR_SECONDS = 365 * 24 * 60 * 60;
/** `Response` copies a buffer, which adds up when many requests share one large picture. */
const MAX_COPIED_BYTES = 256 * 1024;

const percentEncoded = (character: string): string =>
  Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');

/** Printable ASCII only, since a reason quotes the request. */
export function headerText(text: string): string {
  return text.slice(0, MAX_REASON_LENGTH).replace(/[^ -~]/gu, percentEncoded);
}

/** `v1` is the stand-in that SDKs write when they know no version, so it promises nothing. */
export function cacheControl(version: string | undefined, maxAge: number): string {
  return version && version !== 'v1'
    ? `public, max-age=${YEAR_SECONDS}, immutable`
    : `public, max-age=${maxAge}`;
}

export function disposition(chain: readonly Component[], id: string, format: string): Record<string, string> {
  const asked = chain.findLast(({ flags }) => flags.has('attachment'))?.flags.get('attachment');
  if (asked === undefined) return {};
  const stem = asked ? decodeLeniently(asked) : id.replace(/^.*\/|\.[^./]*$/gs, '');
  const extension = format === 'jpeg' ? 'jpg' : format;
  const [plain, whole] = [/[^\w -]/gu, /[\p{C}/\\:*?"<>|]/gu].map(
    (unsafe) => `${stem.replace(unsafe, '_')}.${extension}`,
  );
  return { 'content-disposition': contentDisposition(whole, { fallback: plain }) };
}

function bodyOf({ content }: Rendition): BodyInit {
  if (!Buffer.isBuffer(content)) return ReadableStream.from(content) as BodyInit;
  return (content.length > MAX_COPIED_BYTES ? ReadableStream.from([content]) : content) as BodyInit;
}

export function pictureResponse(
  request: Request,
  rendition: Rendition,
  headers: Record<string, string>,
): Response {
  return new Response(request.method === 'HEAD' ? null : bodyOf(rendition), {
    headers: {
      ...headers,
      'content-type': `image/${rendition.format}`,
      'content-length': String(rendition.size),
      'x-content-type-options': 'nosniff',
    },
  });
}

export function errorResponse(request: Request, error: unknown): Response {
  const expected = error instanceof OriginError;
  // Any other error may name a path, so only the server's log gets it.
  if (!expected) console.error('image-slider-origin:', error);
  const status = expected ? error.status : 500;
  const reason = headerText(expected ? error.message : 'Internal error');
  return new Response(request.method === 'HEAD' ? null : `${reason}\n`, {
    status,
    headers: {
      'x-cld-error': reason,
      'content-type': 'text/plain; charset=utf-8',
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
      ...(status === 405 && { allow: 'GET, HEAD' }),
      ...(status === 503 && { 'retry-after': '1' }),
    },
  });
}
