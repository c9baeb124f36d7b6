import { equalGeometry, type Geometry, measuredGeometry } from './geometry.js';
import { clamp, EPSILON, modulo } from './numbers.js';
import { centeredPaging, equalPaging, measuredPaging, type Paging, type Step } from './paging.js';

export interface LayoutSettings {
  count: number;
  /** Equal columns, or the measured size of each slide as a fraction of the view. */
  columns: number | readonly number[];
  step: Step;
  wrap: boolean;
  rewind: boolean;
  centered: boolean;
  /** How many slides lie behind the current one on each side, in a stack. */
  neighbours: number;
  /** The share of the view that also shows beyond each of its ends. */
  overhang?: number;
  /** Something else shows a slide where it is needed twice, so a loop needs no spare one. */
  repeats?: boolean;
  /** Instead of those that follow from the above. */
  geometry?: Geometry;
  paging?: Paging;
}

/**
 * The slides laid out in pages. A loop is an endless track, on which a *place* counts on past the ends:
 * with 5 slides, place 5 is slide 0 one lap on, and place -1 is slide 4 one lap back. Pages count on likewise.
 */
export class Layout {
  readonly count: number;
  readonly view: number;
  /** The length that also shows beyond each end of the view. */
  readonly overhang: number;
  readonly pageCount: number;
  readonly stacked: boolean;
  /** Whether the track is endless. That takes a spare slide; with less room, `wrap` rewinds. */
  readonly loops: boolean;
  /** Whether a move past an end goes on, by looping or by rewinding. */
  readonly endless: boolean;
  readonly #geometry: Geometry;
  readonly #paging: Paging;

  constructor(settings: LayoutSettings) {
    const { count, columns, step, wrap, rewind, centered, neighbours, overhang = 0 } = settings;
    const equal = typeof columns === 'number';
    // A short loop shows fewer neighbours, so that none is needed on both sides at once.
    const stackView = Math.min(neighbours * 2, wrap && count > 2 ? count - 1 : Infinity);
    const geometry =
      settings.geometry ?? (equal ? equalGeometry(count, stackView || columns) : measuredGeometry(columns));
    this.count = count;
    this.stacked = neighbours > 0;
    this.view = geometry.view;
    this.overhang = overhang * this.view;
    const hasSpare = geometry.start(count) >= this.view + 2 * this.overhang + geometry.longest - EPSILON;
    this.loops = wrap && (hasSpare || !!settings.repeats);
    this.#geometry = geometry;
    this.#paging =
      settings.paging ??
      (centered || neighbours
        ? centeredPaging(geometry)
        : (equal ? equalPaging : measuredPaging)(geometry, step, this.loops));
    this.pageCount = this.#paging.pageCount;
    this.endless = (wrap || rewind) && this.pageCount > 1;
  }

  /** The slide at a place. */
  indexAt(place: number): number {
    return modulo(place, this.count);
  }

  has(place: number): boolean {
    return this.loops || (place >= 0 && place < this.count);
  }

  startOf(place: number): number {
    const { start } = this.#geometry;
    return Math.floor(place / this.count) * start(this.count) + start(this.indexAt(place));
  }

  /** From the start of a slide to the start of the next. */
  sizeOf(place: number): number {
    return this.startOf(place + 1) - this.startOf(place);
  }

  /** From the start of a slide to its end. */
  extentOf(place: number): number {
    return this.#geometry.extent ?? this.sizeOf(place);
  }

  /** Where a slide comes in: past the end of the view or, in a loop that is shorter, a lap from where it leaves. */
  entranceOf(place: number): number {
    const lapOn = this.startOf(this.count) - this.extentOf(place) - this.overhang;
    return Math.min(this.view + this.overhang, this.loops ? lapOn : Infinity);
  }

  pageAt(place: number): number {
    if (!this.count) return 0;
    return Math.floor(place / this.count) * this.pageCount + this.#paging.pageOf(this.indexAt(place));
  }

  /** The place that becomes current on going to a page. */
  placeOf(page: number): number {
    return (
      Math.floor(page / this.pageCount) * this.count + this.#paging.indexOf(modulo(page, this.pageCount))
    );
  }

  /** Where the view starts while it shows a page. */
  positionOf(page: number): number {
    const lap = Math.floor(page / this.pageCount);
    return this.startOf(lap * this.count) + this.#paging.positionOf(modulo(page, this.pageCount));
  }

  /** Holds a page that may lie past an end to the track. */
  limit(page: number): number {
    return this.loops ? page : clamp(page, 0, this.pageCount - 1);
  }

  /** Where asking for a page leads: past an end it loops, rewinds or stays. */
  reach(page: number): number {
    return this.endless && !this.loops ? modulo(page, this.pageCount) : this.limit(page);
  }
}
