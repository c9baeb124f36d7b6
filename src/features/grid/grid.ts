import { css, unsafeCSS } from 'lit';
import { allInView } from '../../core/all-in-view.js';
import { Feature, type Slider } from '../../core/feature.js';
import type { Strategies } from '../../core/strategies.js';
import type { LayoutSettings } from '../../model/layout.js';

/** `layout="grid"`: every slide at once. With a single page, no control or gesture applies. */
export class Grid extends Feature {
  static override styles = css`
    ${allInView(unsafeCSS('.slider.grid'))}
    .grid.auto .frame {
      display: flex;
      flex-direction: column;
      flex: 10 1 auto;
      width: auto;
    }
    /* It takes what the last row leaves, which is then not stretched. */
    .grid.auto .track::after {
      content: '';
      flex: 1e6 0 0;
    }
    .slider.grid.auto .frame ::slotted(*) {
      min-width: 100%;
    }
  `;
  /** A grid stands still, whatever else the page has asked for. */
  static override priority = 1;
  static override applies = ({ host, arrangement }: Slider): boolean =>
    arrangement.atWidth(host.layout) === 'grid';

  override readonly className = 'grid';
  override readonly strategies: Strategies = { mode: 'paged', allAtOnce: true };

  /** For the stylesheet, which can read `layout` only at the named widths. */
  override start(): void {
    const { states } = this.slider;
    states.add('_slider-grid');
    this.onEnd(() => states.delete('_slider-grid'));
  }

  override arranging(settings: LayoutSettings): void {
    Object.assign(settings, { columns: settings.count || 1, centered: false });
  }

  /** In justified rows, each frame grows as the stylesheet had its slide grow. */
  override drawn(): void {
    if (this.slider.arrangement.columns !== 'auto') return;
    const frames = [...this.slider.frames.byIndex.values()];
    const shares = frames.map(({ slide }) => Number(getComputedStyle(slide).flexGrow) || '');
    for (const [at, { element }] of frames.entries()) element.style.flexGrow = `${shares[at]}`;
  }
}
