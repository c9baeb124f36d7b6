// Finds the names that a script or a file of data may give to a slide.
import { decodeHTMLAttribute } from 'entities/decode';

/** From each quote to the next of its kind. A script may hold markup, so no quote is taken to close another. */
const QUOTED = /(["'`])(?=([^\n]{1,500}?)\\*\1)/g;
const AFTER_SLIDE_KEY = /\b(src|full|thumbnail)\\*["']?\s*[:=,]\s*\\*$/;
const KEY_LENGTH = 24;

const unescaped = (text: string): string =>
  text.replace(
    /\\+(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi,
    (_, long?: string, short?: string, mark?: string) =>
      mark ?? String.fromCharCode(parseInt((long ?? short)!, 16)),
  );

/** A bare word such as `private` stands in any script, so it is no photo's name unless it is given to a slide. */
export const isFileName = (text: string): boolean => /[./]\w|\/./.test(text);

export function* mentionsIn(text: string): Iterable<string> {
  for (const { 2: quoted, index } of text.matchAll(QUOTED)) {
    const name = unescaped(quoted!).trim();
    if (isFileName(name) || AFTER_SLIDE_KEY.test(text.slice(Math.max(0, index - KEY_LENGTH), index)))
      yield* new Set([name, decodeHTMLAttribute(name)]);
  }
}
