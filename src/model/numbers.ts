/** Absorbs rounding error in track distances. Far below one pixel for any real slide. */
export const EPSILON = 1e-5;

/** `low` wins when the bounds cross, so an empty list clamps to its start. */
export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

/** The remainder that is never negative. */
export const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

/** The whole numbers from `from` up to, but without, `to`. */
export const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, step) => from + step);

/** At most `size` consecutive numbers below `count`, with `middle` as central as the ends allow. */
export function windowAround(middle: number, size: number, count: number): number[] {
  const first = clamp(middle - Math.floor(size / 2), 0, count - size);
  return range(first, Math.min(first + size, count));
}
