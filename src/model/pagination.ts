import { windowAround } from './numbers.js';
import { keywordReader, type Reader, wholeNumber } from './values.js';

export const PAGINATION_TYPES = [
  'dots',
  'pills',
  'numbers',
  'fraction',
  'thumbnails',
  'labels',
  'none',
] as const;
export type PaginationType = (typeof PAGINATION_TYPES)[number];

/** The current dot, and a smaller one on each side to say that there are more. */
const MIN_DOTS = 3;
const MAX_NUMBERS = 11;
/** Numbers of several digits are wider, so fewer fit on a phone. */
const NUMBERS_WINDOW = 7;
const NARROW_NUMBERS_WINDOW = 5;
/** Of thumbnails and labels, which scroll. */
const STRIP_WINDOW = 51;

export const dotCount: Reader<number> = keywordReader(`a whole number from ${MIN_DOTS}`, (keyword) => {
  const count = wholeNumber.read(keyword) ?? 0;
  return count >= MIN_DOTS ? count : undefined;
});

export const areDots = (type: PaginationType): boolean => type === 'dots' || type === 'pills';

/** The positions that have a button. In a long list they are a window that slides with the current one. */
export function buttonsAround(
  type: PaginationType,
  current: number,
  count: number,
  maxDots: number,
): number[] {
  const numbers = count > MAX_NUMBERS ? NUMBERS_WINDOW : count;
  const size = areDots(type) ? maxDots : type === 'numbers' ? numbers : STRIP_WINDOW;
  return windowAround(current, size, count);
}

/** Those of `shown` that give way: a dot that says there are more is smaller, and a narrow row has fewer numbers. */
export function edgesOf(type: PaginationType, current: number, count: number, shown: number[]): number[] {
  if (areDots(type)) return [shown[0]!, shown.at(-1)!].filter((at) => at > 0 && at < count - 1);
  if (type !== 'numbers' || count <= NUMBERS_WINDOW) return [];
  const kept = windowAround(current, NARROW_NUMBERS_WINDOW, count);
  return shown.filter((at) => !kept.includes(at));
}
