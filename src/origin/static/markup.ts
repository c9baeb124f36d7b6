// Finds the places in HTML, CSS and scripts where an address may stand, and leaves every other byte as it is.

/** Gives the address to write in the place of one, or nothing to keep it. */
export type Convert = (address: string) => Promise<string | undefined>;

export interface Tag {
  /** In lower case, with a slash in front for an end tag. */
  name: string;
  start: number;
  attributes: Map<string, Piece>;
  /** Of a script, a style and the like, in which no tag counts. */
  content?: Piece;
}

export interface Piece {
  start: number;
  end: number;
  value: string;
}

const TAG = /<!--[^]*?(?:-->|$)|<(\/?[a-z][^\s/>]*)((?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)>/gi;
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S*))?/dg;
const ENTITIES: Record<string, string> = { amp: '&', quot: '"', apos: "'", lt: '<', gt: '>' };

const unquote = (text: string): string => text.replace(/^(["'])(.*)\1$/s, '$2');
const characterOf = (code: number): string => String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);

const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(\d+|x[\da-f]+)|(amp|quot|apos|lt|gt));/gi, (_, code?: string, name: string = '') =>
    code ? characterOf(Number(`0${code}`)) : ENTITIES[name.toLowerCase()]!,
  );

export const quoteAttribute = (value: string): string =>
  `"${value.replace(/&(?![a-z\d]+;)|&(?=(amp|quot|apos|lt|gt);)/gi, '&amp;').replaceAll('"', '&quot;')}"`;

export function* tagsIn(html: string): Generator<Tag> {
  const pattern = new RegExp(TAG);
  for (let found; (found = pattern.exec(html));) {
    const [, name, rest = ''] = found;
    if (!name) continue;
    const tag: Tag = { name: name.toLowerCase(), start: found.index, attributes: new Map() };
    const offset = found.index + 1 + name.length;
    for (const { 1: key, 2: text, indices } of rest.matchAll(ATTRIBUTE)) {
      if (!text) continue;
      const [start, end] = indices![2]!;
      const value = decodeEntities(unquote(text));
      tag.attributes.set(key!.toLowerCase(), { start: offset + start, end: offset + end, value });
    }
    if (/^(script|style|textarea|title)$/.test(tag.name) && !rest.endsWith('/')) {
      const start = pattern.lastIndex;
      pattern.lastIndex += html.slice(start).search(new RegExp(`</${name}|$`, 'i'));
      tag.content = { start, end: pattern.lastIndex, value: html.slice(start, pattern.lastIndex) };
    }
    yield tag;
  }
}

/** Puts each piece's value in its place. They must come in order. */
export const withPieces = (text: string, pieces: readonly Piece[]): string =>
  pieces.reduceRight(
    (whole, { start, end, value }) => whole.slice(0, start) + value + whole.slice(end),
    text,
  );

/** Converts whichever group of `pattern` has matched. */
async function convertMatches(text: string, pattern: RegExp, convert: Convert): Promise<string> {
  const pieces: Piece[] = [];
  for (const { indices } of text.matchAll(pattern)) {
    const place = indices!.slice(1).find(Boolean);
    const value = place && (await convert(text.slice(...place)));
    if (value) pieces.push({ start: place[0], end: place[1], value });
  }
  return withPieces(text, pieces);
}

const CSS_ADDRESS =
  /\/\*[^]*?\*\/|"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'|url\(\s*((?:\\.|[^\s"')\\])+)/dgi;

export const convertCss = (css: string, convert: Convert): Promise<string> =>
  convertMatches(css, CSS_ADDRESS, (address) =>
    convert(
      address.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, code?: string, mark: string = '') =>
        code ? characterOf(parseInt(code, 16)) : mark,
      ),
    ),
  );

/** An address may hold commas, but not end in one. */
export const convertSrcset = (srcset: string, convert: Convert): Promise<string> =>
  convertMatches(srcset, /([^\s,](?:\S*[^\s,])?)(?:,|\s[^,]*|$)/dg, convert);

/** Whole paths in quotes or in `url()`, in a script or JSON. Not those of which the script makes a part. */
export const convertLiterals = (code: string, convert: Convert): Promise<string> =>
  convertMatches(
    code,
    /(?<=(?:"|url\())(\.?\/[^"\\\n]*?[^"\\\n/])(?=\\?"|(?<=\.\w+)\))|(?<=')(\.?\/[^'\\\n]*[^'\\\n/])(?=\\?')|(?<=`)(\.?\/[^`\\\n]*[^`\\\n/])(?=`)/dg,
    async (address) => (address.includes('${') ? undefined : convert(address)),
  );
