import { css } from 'lit';
import { Feature, type Slider } from '../../core/feature.js';
import type { Frame } from '../../core/frame.js';
import { animate } from '../../dom/platform.js';
import { warn } from '../../dom/warn.js';
import { SizeWatcher } from '../../dom/watchers.js';
import { shared } from '../../styles/shared.js';
import type { LayoutSettings } from '../../model/layout.js';
import { TOLERANCE } from '../../model/view.js';
import { pagesOf } from './pages.js';
import { measureTops } from './tops.js';

const rowsOf = ({ host, arrangement }: Slider): number => Number(arrangement.atWidth(host.rows) ?? 1);

function fits({ host }: Slider): boolean {
  const possible =
    host.orientation === 'horizontal' &&
    host.columns !== 'auto' &&
    host.effect === 'slide' &&
    !host.centered &&
    !host.ticker;
  if (!possible)
    warn(
      host,
      'rows is ignored, as it needs a horizontal slider with equal columns and effect="slide", and no centered or ticker.',
    );
  return possible;
}

/** Several rows in view. A slide keeps its cell, and pages move as a whole. */
export class Rows extends Feature {
  static override styles = css`
    .slider.rows .track {
      --_slider-pixel: 1px;
      grid-auto-rows: minmax(0, 1fr);
      row-gap: ${shared('gap')};
    }
    .rows:not(.nested) .track {
      --_slider-percent: 1%;
    }
    @media print {
      .slider.rows .track {
        --_slider-percent: 0%;
        --_slider-pixel: 0px;
      }
    }
  `;
  static override applies = (slider: Slider): boolean =>
    rowsOf(slider) > 1 && !slider.allAtOnce && fits(slider);

  override readonly className = 'rows';
  /** Set by animations, which also reach slides that have no frame of their own, and write nothing to them. */
  readonly #cells = new Map<HTMLElement, { cell: string; animation: Animation }>();
  #watcher?: SizeWatcher;

  override start(): void {
    const watcher = new SizeWatcher(this.host, () => {
      if (this.#placeAll()) this.host.requestUpdate();
      return this.host.isUpdatePending;
    });
    this.#watcher = watcher;
    this.onEnd(() => {
      watcher.stop();
      this.#place(new Map());
    });
  }

  override arranging(settings: LayoutSettings): void {
    Object.assign(
      settings,
      pagesOf(settings, Number(this.slider.arrangement.columns) || 1, rowsOf(this.slider)),
    );
  }

  override willDraw(): void {
    const { frames, navigation, track } = this.slider;
    const { slides, view } = navigation;
    const perPage = view.layout.placeOf(1);
    const changesCell = ([index, { slide }]: [number, Frame]): unknown =>
      slides.get(index) !== slide && (slides.indexOf(slide) - index) % perPage;
    // The pages are no longer those that a drag or a move is showing.
    if ([...frames.byIndex].some(changesCell)) track.stop();
    this.#enlivenPeeking();
  }

  /** A page peeks in by one column, which can be used once more than half of that is in sight. */
  #enlivenPeeking(): void {
    const { layout, scene, live } = this.slider.navigation.view;
    for (const { place, offset } of scene) {
      const index = layout.indexAt(place);
      const middle = offset + (index % layout.extentOf(place)) + 0.5;
      const depth = Math.min(middle, layout.view - middle) + layout.overhang;
      if (depth > TOLERANCE && !live.includes(index)) live.splice(offset < 0 ? 0 : live.length, 0, index);
    }
  }

  override framesChanged(): void {
    const { host, frames, connected } = this.slider;
    if (connected)
      this.#watcher!.watch(host.autoHeight ? [...frames.byIndex.values()].map(({ box }) => box) : []);
    this.#placeAll();
  }

  /** Gives true if a slide has another cell than before. */
  #placeAll(): boolean {
    const { host, frames, arrangement } = this.slider;
    const [width, rows] = [Math.floor(Number(arrangement.columns) || 1), rowsOf(this.slider)];
    const topOf = host.autoHeight && measureTops(frames, width, rows);
    const rowOf = (index: number): string =>
      topOf ? `1 ${topOf(index)}` : `${(Math.floor(index / width) % rows) + 1} 0`;
    const cellOf = (index: number): string => `${(index % width) * arrangement.axis.sign} ${rowOf(index)}`;
    const cells = new Map([...frames.byIndex].map(([index, { box }]) => [box, cellOf(index)]));
    const changes = [...cells].some(([box, cell]) => this.#cells.get(box)?.cell !== cell);
    this.#place(cells);
    return changes;
  }

  /** A cell is its column, its row of the grid, and its distance from the top of that row. */
  #place(cells: Map<HTMLElement, string>): void {
    for (const [box, { cell, animation }] of this.#cells) {
      if (cells.get(box) === cell) continue;
      animation.cancel();
      this.#cells.delete(box);
    }
    for (const [box, cell] of cells) {
      if (this.#cells.has(box)) continue;
      const [column, row, top] = cell.split(' ');
      const translate = `calc(${column} * 100 * var(--_slider-percent)) calc(${top} * var(--_slider-pixel))`;
      const keyframe = { gridRowStart: row!, translate };
      const animation = animate(box, [keyframe, keyframe], { fill: 'both' });
      animation.persist();
      this.#cells.set(box, { cell, animation });
    }
  }
}
