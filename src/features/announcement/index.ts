import { css } from 'lit';
import { Feature } from '../../core/feature.js';
import { addFeature } from '../../core/registry.js';
import { create } from '../../dom/create.js';
import { labelOf } from '../../dom/slides.js';
import { type ChangeCause, isByVisitor } from '../../model/events.js';
import { fillLabel } from '../../model/label.js';

/** Tells a screen reader where the visitor's own move has led. The region must be there before it speaks. */
class Announcement extends Feature {
  static override styles = css`
    .speech {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
  `;

  readonly #region = create('div', { className: 'speech', ariaAtomic: 'true' });
  #speech = '';

  /** Worded once, at the move, so that later changes to the slides stay silent. */
  override moved(cause: ChangeCause): void {
    const { announce, labelPage, labelSlide } = this.host;
    this.#speech = '';
    if (!isByVisitor(cause) || announce === 'off') return;
    const { view, current } = this.slider.navigation;
    const { layout, page, index, visible } = view;
    const parts =
      visible.length > 1
        ? [fillLabel(labelPage, page, layout.pageCount)]
        : [labelOf(current), fillLabel(labelSlide, index, layout.count)];
    this.#speech = parts.filter(Boolean).join(', ');
  }

  override renderAfter(): unknown {
    const region = this.#region;
    if (region.ariaLive !== this.host.announce) region.ariaLive = this.host.announce;
    if (region.textContent !== this.#speech) region.textContent = this.#speech;
    return region;
  }
}

addFeature(Announcement);
