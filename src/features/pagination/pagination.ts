import { html } from 'lit';
import { Feature, type Slider } from '../../core/feature.js';
import { styles } from './styles.js';

/** Gives the page's own `<slider-pagination>` its place, or else builds one in. */
export class Pagination extends Feature {
  static override styles = styles;
  static override applies = ({ moves, mode }: Slider): boolean => moves && mode === 'paged';

  override get className(): string | false {
    const side = this.#side;
    // Nothing makes way for a column that is not there. The play button goes to the top all the same.
    const isTaken = side === 'top' || this.#isOwn || this.#type !== 'none';
    return isTaken && side !== 'bottom' && `pagination-${side}`;
  }

  get #isOwn(): boolean {
    return this.slider.arrangement.children.inSlot('slider-pagination').length > 0;
  }

  get #type(): string {
    return this.slider.arrangement.atWidth(this.host.pagination) ?? 'dots';
  }

  get #side(): string {
    return this.slider.arrangement.atWidth(this.host.paginationSide) ?? 'bottom';
  }

  /** After the slides on every side, since an element that moved at a breakpoint would lose focus. */
  override renderAfter(): unknown {
    if (this.#isOwn) return html`<slot name="slider-pagination"></slot>`;
    const type = this.#type;
    if (type === 'none') return undefined;
    return html`<slider-pagination
      type=${type}
      orientation=${/start|end/.test(this.#side) ? 'vertical' : 'horizontal'}
      max-dots=${this.host.maxDots}
      exportparts="pagination,dot,dot-current,dot-video,thumbnail,track,bar"
    ></slider-pagination>`;
  }
}
