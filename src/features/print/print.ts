import { css, unsafeCSS } from 'lit';
import { allInView } from '../../core/all-in-view.js';
import { Feature, type Slider } from '../../core/feature.js';
import type { Framing, Strategies } from '../../core/strategies.js';
import { mediaQuery, windowOf } from '../../dom/platform.js';
import { range, windowAround } from '../../model/numbers.js';

/** Of slides that are made on demand, which may be millions. */
const MAX_PRINTED = 100;

const printing = new WeakSet<Slider>();

/** Lays every slide out on paper. */
export class Printout extends Feature implements Framing {
  static override priority = 4;
  static override applies = (slider: Slider): boolean => printing.has(slider);
  static override styles = css`
    @media print {
      :host {
        height: auto !important;
        max-height: none !important;
      }
      ${allInView(unsafeCSS('.slider'))}
      .auto .frame,
      .vertical .frame {
        width: 100%;
      }
    }
  `;

  override readonly strategies: Strategies = { framing: this };
  readonly showsAll = true;

  slidesToFrame(): number[] {
    const { slides, view } = this.slider.navigation;
    return slides.isSparse ? windowAround(view.index, MAX_PRINTED, slides.length) : range(0, slides.length);
  }
}

/** Notices when the page is being printed. */
export class PrintWatch extends Feature {
  override start(): void {
    const window = windowOf(this.host);
    const setPrinting = (isPrinting: boolean): void => {
      if (isPrinting) printing.add(this.slider);
      else printing.delete(this.slider);
      this.host.requestUpdate();
    };
    const query = mediaQuery(this.host, 'print');
    this.listen(query, 'change', () => setPrinting(query.matches));
    this.listen(window, ['beforeprint', 'afterprint'], ({ type }) => setPrinting(type === 'beforeprint'));
  }
}
