/** Turns an attribute's text into a value. */
export interface Reader<Value> {
  /** What the warning tells the author to write. */
  accepts: string;
  /** Gives `undefined` for text that cannot be read. `name` is the attribute's own. */
  read(text: string, name?: string): Value | undefined;
  /** Whether a script may yet give this text a meaning. */
  mayBeDefined?(text: string): boolean;
}

const MAX_KEYWORD_LENGTH = 500;
const MAX_TEXT_LENGTH = 10_000;
const MIN_INTERVAL_MS = 500;
const MAX_INTERVAL_MS = 86_400_000;
// With primes, which editors put after digits. Escaped, since a page may read the script in any encoding.
const QUOTED = /^[\p{Quotation_Mark}\u2032\u2033](.*)[\p{Quotation_Mark}\u2032\u2033]$/su;
const UNRENDERED_TEMPLATE = /\{[{%]|<[%?][=p]|\$\{/;

/** Strips the spaces and the quotes that editors leave around a value. */
const unwrap = (text: string): string => text.trim().replace(QUOTED, '$1').trim();

/** A reader for short values, in which letter case means nothing. */
export function keywordReader<Value>(
  accepts: string,
  read: (keyword: string, name?: string) => Value | undefined,
): Reader<Value> {
  return {
    accepts,
    read: (text, name) =>
      text.length > MAX_KEYWORD_LENGTH ? undefined : read(unwrap(text).toLowerCase(), name),
  };
}

export const oneOf = <Option extends string>(options: readonly Option[]): Reader<Option> =>
  keywordReader(options.join(', '), (keyword) => options.find((option) => option === keyword));

/** Its own name is "on", since XHTML writes `wrap="wrap"`. */
export const flag: Reader<boolean> = keywordReader('no value, true or false', (keyword, name) => {
  if (['', name, 'true', '1', 'yes', 'on'].includes(keyword)) return true;
  return ['false', '0', 'no', 'off'].includes(keyword) ? false : undefined;
});

export const wholeNumber: Reader<number> = keywordReader('a whole number from 0', (keyword) =>
  /^\+?\d{1,9}([.,]0)?$/.test(keyword) ? parseInt(keyword) : undefined,
);

/** A number stays a number, and a range is text such as `2-5`. */
export const slideRange = keywordReader<number | string>(
  `${wholeNumber.accepts}, or a range such as 2-5`,
  (keyword) => {
    const [, first, last] = /^(\d{1,9})\s*\p{Dash}\s*(\d{1,9})$/u.exec(keyword) ?? [];
    return first && +first <= +last! ? `${+first}-${+last!}` : wholeNumber.read(keyword);
  },
);

export const speed: Reader<number> = keywordReader('pixels a second, up to 9999 and not 0', (keyword) =>
  /^[-+]?\d{1,4}([.,]\d+)?(px)?$/.test(keyword)
    ? parseFloat(keyword.replace(',', '.')) || undefined
    : undefined,
);

export const step: Reader<number | 'page'> = keywordReader('page, or a whole number from 1', (keyword) =>
  keyword === 'page' ? keyword : wholeNumber.read(keyword) || undefined,
);

export const interval: Reader<number> = keywordReader(
  'from 500 ms to a day, as 5000, 5000ms or 5s',
  (keyword) => {
    const [, digits = '', unit] = /^(\d*[.,]?\d+)\s*(ms|s)?$/.exec(keyword) ?? [];
    const milliseconds = Math.round(Number(digits.replace(',', '.')) * (unit === 's' ? 1000 : 1));
    return milliseconds >= MIN_INTERVAL_MS && milliseconds <= MAX_INTERVAL_MS ? milliseconds : undefined;
  },
);

export const slideInterval: Reader<number | 'media'> = keywordReader(
  `media, or ${interval.accepts}`,
  (keyword) => (keyword === 'media' ? keyword : interval.read(keyword)),
);

const POINTER_HOLDS = ['hover', 'press'];

/** Gives its words in one order, so that each choice has one spelling. */
export const pointerHolds: Reader<string> = keywordReader('hover, press, both of them or none', (keyword) => {
  if (keyword === 'none') return keyword;
  const given = keyword.split(/[\s,]+/);
  return given.every((word) => POINTER_HOLDS.includes(word))
    ? POINTER_HOLDS.filter((word) => given.includes(word)).join(' ')
    : undefined;
});

/** Words for people, whose quotes and letter case are their own. */
export const words: Reader<string> = {
  accepts: `up to ${MAX_TEXT_LENGTH} characters, with no unrendered template`,
  read: (text) => (text.length > MAX_TEXT_LENGTH || UNRENDERED_TEMPLATE.test(text) ? undefined : text.trim()),
};

/** An id, a transformation or the like, which keeps its letter case. */
export const reference: Reader<string> = { ...words, read: (text) => words.read(unwrap(text)) };

/** An inline image may be of any length and, as SVG, hold markup. */
export const address: Reader<string> = {
  accepts: 'an image address',
  read(text) {
    const value = unwrap(text);
    if (/^data:image\//i.test(value)) return value;
    return /^\w+script:|[<>"]/i.test(value) ? undefined : words.read(value);
  },
};

export const pageAddress: Reader<string> = { ...address, accepts: 'an http or https address' };

export const gravity: Reader<string> = keywordReader('a gravity such as auto, face or north', (keyword) =>
  /^[a-z][\w:-]*$/.test(keyword) ? keyword : undefined,
);

export const quality: Reader<string> = keywordReader('1 to 100, auto or auto:eco', (keyword) =>
  /^(auto(:(best|good|eco|low))?|(100|[1-9]\d?)(:420|:444)?)$/.test(keyword) ? keyword : undefined,
);
