import { keywordReader, type Reader } from './values.js';

export interface ColumnRule {
  columns: number;
  /** The least width at which the rule holds, in px. */
  from: number;
  /** Whether `from` is the slider's own width, not the viewport's. */
  own: boolean;
}

const MAX_COLUMNS = 100;
const BREAKPOINTS: Record<string, number> = { sm: 640, md: 768, lg: 1024, xl: 1280 };
const RULE = /^(?:(@?)(?:(sm|md|lg|xl)|(\d{1,5})(?:px)?):)?(\d+(?:\.\d+)?)$/;
// A comma between digits is a decimal comma, unless what follows is a width: `1,600:2`.
const DECIMAL_COMMA = /(\d),(\d+)(?![\d:]|px)/g;

/** The rules of a `columns` value from the narrowest up, or `undefined` if any entry can't be read. */
export function parseColumns(text: string): ColumnRule[] | undefined {
  const entries =
    text
      .replace(/\s*:\s*/g, ':')
      .replace(DECIMAL_COMMA, '$1.$2')
      .match(/[^\s,;]+/g) ?? [];
  const rules: ColumnRule[] = [];
  for (const entry of entries) {
    const [, at, name, width = 0, count] = RULE.exec(entry) ?? [];
    const rule = { columns: Number(count), from: BREAKPOINTS[name ?? ''] ?? Number(width), own: !!at };
    const ambiguous = rules.some(({ from, own }) => from === rule.from && own === rule.own);
    if (ambiguous || !(rule.columns >= 1 && rule.columns <= MAX_COLUMNS)) return undefined;
    rules.push(rule);
  }
  return rules.length ? rules.sort((a, b) => a.from - b.from) : undefined;
}

export const columns: Reader<string> = keywordReader(
  `auto, or 1 to ${MAX_COLUMNS} columns per width, as "1 md:2 900:3 @1200:4"`,
  (keyword) => (keyword === 'auto' || parseColumns(keyword) ? keyword : undefined),
);
