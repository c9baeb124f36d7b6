import { html } from 'lit';
import { Feature, type Slider } from '../../core/feature.js';
import { styles } from './place-styles.js';

/** Gives a `<slider-progress>` among the children its place. */
export class Progress extends Feature {
  static override styles = styles;
  static override applies = ({ moves, arrangement }: Slider): unknown =>
    moves && arrangement.children.inSlot('slider-progress').length;

  override renderAfter(): unknown {
    return html`<slot name="slider-progress"></slot>`;
  }
}
