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
      width: auto;
    }
  `;
  /** A grid stands still, whatever else the page has asked for. */
  static override priority = 1;
  static override applies = ({ host, arrangement }: Slider): boolean =>
    arrangement.atWidth(host.layout) === 'grid';

  override readonly className = 'grid';
  override readonly strategies: Strategies = { mode: 'paged', allAtOnce: true };

  override arranging(settings: LayoutSettings): void {
    Object.assign(settings, { columns: settings.count || 1, centered: false });
  }
}
