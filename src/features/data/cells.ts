/** A place in the list that has been looked at. A cell is a slide's identity, whichever element shows it. */
export interface Cell {
  /** -1 once it has left the list. */
  index: number;
  /** The slide, while it is on the page. */
  element?: HTMLElement;
  /** Takes its place otherwise, and is never shown. */
  standIn?: HTMLElement;
  item?: unknown;
  key?: unknown;
  /** Its slide has to be rendered again. */
  isStale?: boolean;
  /** That is because of its item, and not only of `renderItem`. */
  hasChanged?: boolean;
}

/** Room for a drag's origin, a strip of thumbnails and a printout, besides the slides that have frames. */
const SPARE_CELLS = 200;

/** The cells that were used last, so that memory does not grow with the list or with the moves made. */
export class Cells {
  /** By index, the longest unused first. */
  byIndex = new Map<number, Cell>();

  constructor(private readonly make: (index: number) => Cell) {}

  at(index: number): Cell {
    const cell = this.byIndex.get(index) ?? this.make(index);
    this.byIndex.delete(index);
    this.byIndex.set(index, cell);
    return cell;
  }

  prune(inUse: number): void {
    for (const [index, cell] of this.byIndex) {
      if (this.byIndex.size <= inUse + SPARE_CELLS) return;
      if (!cell.element) this.byIndex.delete(index);
    }
  }

  /** Moves every cell by as many places. */
  shift(by: number): void {
    const cells = [...this.byIndex.values()];
    for (const cell of cells) cell.index += by;
    this.byIndex = new Map(cells.map((cell) => [cell.index, cell]));
  }

  /**
   * Finds each cell's key in a new list, which has `grown` by some items. After an append or a prepend they are
   * where expected, and the list is not walked.
   */
  follow(keyAt: (index: number) => unknown, count: number, grown: number): void {
    const cells = [...this.byIndex.values()];
    const isAt = (cell: Cell, index: number): boolean =>
      index >= 0 && index < count && keyAt(index) === cell.key;
    const shift = [0, grown].find((by) => cells.every((cell) => isAt(cell, cell.index + by)));
    if (shift !== undefined) return this.shift(shift);

    const sought = new Map<unknown, Cell[]>();
    this.byIndex = new Map();
    for (const cell of cells) {
      if (isAt(cell, cell.index)) {
        this.byIndex.set(cell.index, cell);
      } else {
        sought.set(cell.key, [...(sought.get(cell.key) ?? []), cell]);
        cell.index = -1;
      }
    }
    for (let index = 0; index < count; index++) {
      const cell = !this.byIndex.has(index) && sought.get(keyAt(index))?.shift();
      if (!cell) continue;
      cell.index = index;
      this.byIndex.set(index, cell);
    }
  }
}
