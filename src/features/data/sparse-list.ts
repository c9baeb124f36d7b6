import type { SlideList } from '../../core/slide-list.js';
import type { Cell, Cells } from './cells.js';

/** What a sparse list asks of the feature that has the data. */
export interface Supplier {
  readonly length: number;
  readonly range: readonly number[];
  slideOf(cell: Cell): HTMLElement;
  cellOf(slide: Node): Cell | undefined;
}

/** A list of any length, whose slides are made when they are asked for. A slide's identity is its cell. */
export class SparseList implements SlideList {
  readonly isSparse = true;

  constructor(
    private readonly cells: Cells,
    private readonly supplier: Supplier,
  ) {}

  get length(): number {
    return this.supplier.length;
  }

  get existing(): HTMLElement[] {
    return this.supplier.range.flatMap((index) => this.existingAt(index) ?? []);
  }

  get(index: number): HTMLElement | undefined {
    const cell = this.identityAt(index);
    return cell && this.supplier.slideOf(cell);
  }

  existingAt(index: number): HTMLElement | undefined {
    return index < this.length ? this.cells.byIndex.get(index)?.element : undefined;
  }

  indexOf(slide: Node): number {
    return this.indexOfIdentity(this.supplier.cellOf(slide));
  }

  identityAt(index: number): Cell | undefined {
    return index >= 0 && index < this.length ? this.cells.at(index) : undefined;
  }

  indexOfIdentity(identity: unknown): number {
    // The current slide may be from the time before there was data.
    const index = (identity as Partial<Cell> | undefined)?.index ?? -1;
    return index < this.length ? index : -1;
  }
}
