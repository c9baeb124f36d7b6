// Breaks photos into justified rows. Every length is a share of the rows' width, so the page needs no script to lay them
// out, and knows the height of those that it has not drawn.

export interface RowRule {
  /** The width of a row over its height, as it should be. */
  shape: number;
  /** Between two photos, and below each row. */
  gap: number;
}

export interface Rows {
  /** Of each photo. */
  widths: number[];
  /** Of all the rows, with their gaps. */
  height: number;
}

/** A last row that would have to grow by more than this keeps its height, and is left short. */
const MAX_LAST_STRETCH = 1.25;
/** What a short last row costs, in the unit of `costOf`: as much as a row that is a third too high. */
const SHORT_ROW_COST = 0.08;
/** No row need be tried that is lower than this share of the usual height. */
const LOWEST = 1 / 3;

/**
 * Chooses the breaks that keep all rows nearest to the usual height. Filling each row in turn, as CSS would, blows up a
 * portrait that stands alone before a panorama.
 * @param shapes The width over the height of each photo.
 * @param isEnd Whether nothing follows, so that the last row may be short.
 */
export function justify(shapes: number[], { shape, gap }: RowRule, isEnd: boolean): Rows {
  const costOf = (height: number): number => Math.log(height * shape) ** 2;
  /** The best rows for the first so many photos, by their last. */
  const best = [{ cost: 0, start: 0, height: 0 }];
  for (let end = 1; end <= shapes.length; end++) {
    let sum = 0;
    for (let start = end - 1; start >= 0; start--) {
      sum += shapes[start]!;
      const full = (1 - gap * (end - start - 1)) / sum;
      if (best[end] && full * shape < LOWEST) break;
      const isShort = isEnd && end === shapes.length && full * shape > MAX_LAST_STRETCH;
      const cost = best[start]!.cost + (isShort ? SHORT_ROW_COST : costOf(full));
      if (cost < (best[end]?.cost ?? Infinity))
        best[end] = { cost, start, height: isShort ? 1 / shape : full };
    }
  }

  const rows: Rows = { widths: [...shapes], height: 0 };
  for (let end = shapes.length; end; end = best[end]!.start) {
    const { start, height } = best[end]!;
    for (let at = start; at < end; at++) rows.widths[at] = shapes[at]! * height;
    rows.height += height + gap;
  }
  return rows;
}
