import { css } from 'lit';
import { Feature, type Slider } from '../../core/feature.js';
import { addFeature } from '../../core/registry.js';
import { warn } from '../../dom/warn.js';
import { shared } from '../../styles/shared.js';
import type { LayoutSettings } from '../../model/layout.js';
import { pagesOf } from './pages.js';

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
class Rows extends Feature {
  static override styles = css`
    .slider.rows .track {
      grid-auto-rows: minmax(0, 1fr);
      row-gap: ${shared('gap')};
    }
    .rows:not(.nested) .track {
      --_slider-percent: 1%;
    }
  `;
  static override applies = (slider: Slider): boolean =>
    rowsOf(slider) > 1 && !slider.provider('isPlain') && fits(slider);

  override readonly mode = 'rows';
  /** Set by animations, which also reach slides that have no frame of their own, and write nothing to them. */
  readonly #cells = new Map<HTMLElement, { cell: string; animation: Animation }>();

  override start(): void {
    this.onEnd(() => this.#place(new Map()));
  }

  override arranging(settings: LayoutSettings): void {
    Object.assign(
      settings,
      pagesOf(settings, Number(this.slider.arrangement.columns) || 1, rowsOf(this.slider)),
    );
  }

  override framesChanged(): void {
    const { frames, arrangement } = this.slider;
    const [width, rows] = [Math.floor(Number(arrangement.columns) || 1), rowsOf(this.slider)];
    const cellOf = (index: number): string =>
      `${(Math.floor(index / width) % rows) + 1} ${(index % width) * arrangement.axis.sign}`;
    this.#place(new Map([...frames.byIndex].map(([index, { box }]) => [box, cellOf(index)])));
  }

  #place(cells: Map<HTMLElement, string>): void {
    for (const [box, { cell, animation }] of this.#cells) {
      if (cells.get(box) === cell) continue;
      animation.cancel();
      this.#cells.delete(box);
    }
    for (const [box, cell] of cells) {
      if (this.#cells.has(box)) continue;
      const [row, column] = cell.split(' ');
      const keyframe = { gridRowStart: row!, translate: `calc(${column} * 100 * var(--_slider-percent))` };
      const animation = box.animate([keyframe, keyframe], { fill: 'both' });
      animation.persist();
      this.#cells.set(box, { cell, animation });
    }
  }
}

addFeature(Rows);
