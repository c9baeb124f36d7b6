import { css, html } from 'lit';
import { Feature, type Slider } from '../../core/feature.js';

/** Lays the `<slider-button>`s among the children over the slides, where they take no room and the page can place them. */
export class OwnButtons extends Feature {
  static override styles = css`
    .own-buttons {
      position: relative;
      z-index: 1;
      display: flex;
      justify-content: space-between;
      align-items: center;
      contain: size;
      pointer-events: none;
    }
    .vertical > .own-buttons {
      flex-direction: column;
    }
    :not(.vertical) > .own-buttons::slotted(:only-of-type:is([action='next' i], :not([action]))) {
      margin-inline-start: auto;
    }
    .vertical > .own-buttons::slotted(:only-of-type:is([action='next' i], :not([action]))) {
      margin-top: auto;
    }
    .own-buttons::slotted(*) {
      pointer-events: auto;
    }
  `;
  static override applies = ({ arrangement }: Slider): unknown =>
    arrangement.children.inSlot('slider-button').length;

  override renderAfter(): unknown {
    return html`<slot class="own-buttons" name="slider-button"></slot>`;
  }
}
