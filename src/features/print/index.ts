import { css } from 'lit';
import { allInView } from '../../core/all-in-view.js';
import { Feature } from '../../core/feature.js';
import { addFeature } from '../../core/registry.js';
import { windowOf } from '../../dom/watchers.js';

/** Lays every slide out on paper. */
class Print extends Feature {
  static override styles = css`
    @media print {
      :host {
        height: auto !important;
        max-height: none !important;
      }
      .slider {
        ${allInView}
      }
      .auto .frame,
      .vertical .frame {
        width: 100%;
      }
    }
  `;

  override showsAll = false;

  override start(): void {
    const window = windowOf(this.host);
    const setPrinting = (printing: boolean): void => {
      this.showsAll = printing;
      this.host.requestUpdate();
    };
    const query = window.matchMedia('print');
    this.listen(query, 'change', () => setPrinting(query.matches));
    this.listen(window, ['beforeprint', 'afterprint'], ({ type }) => setPrinting(type === 'beforeprint'));
  }
}

addFeature(Print);
