import { css } from 'lit';
import { allInView } from '../../core/all-in-view.js';
import { Feature, type Slider } from '../../core/feature.js';
import type { Frame } from '../../core/frame.js';
import { addFeature } from '../../core/registry.js';
import { NEAR_MARGIN, watchVisibility } from '../../dom/watchers.js';
import { SLIDE } from '../../model/effect.js';
import type { LayoutSettings } from '../../model/layout.js';

/** `layout="grid"`: every slide at once. With a single page, no control or gesture applies. */
class Grid extends Feature {
  static override styles = css`
    .slider.grid {
      ${allInView}
    }
    .grid.auto .frame {
      width: auto;
    }
  `;
  static override applies = ({ host, arrangement }: Slider): boolean =>
    arrangement.atWidth(host.layout) === 'grid';

  override readonly mode = 'grid';
  override readonly isPlain = true;
  override readonly forcedEffect = SLIDE;
  readonly #far = new WeakMap<Frame, boolean>();

  override arranging(settings: LayoutSettings): void {
    Object.assign(settings, { columns: settings.count || 1, centered: false });
  }

  override isFar(frame: Frame): boolean {
    if (!this.#far.has(frame)) {
      this.#far.set(frame, true);
      const stop = watchVisibility(frame.box, NEAR_MARGIN, (near) => {
        if (!near) return;
        stop();
        this.#far.set(frame, false);
        this.host.requestUpdate();
      });
    }
    return this.#far.get(frame)!;
  }
}

addFeature(Grid);
