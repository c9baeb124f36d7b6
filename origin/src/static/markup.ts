// Finds the places in CSS, a `srcset` and scripts where an address may stand, and leaves every other byte as it is.

/** Gives the address to write in the place of one, or nothing to keep it. */
export type Convert = (address: string) => Promise<string | undefined>;

export interface Piece {
  start: number;
  end: number;
  value: string;
}

const characterOf = (code: number): string => String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);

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
