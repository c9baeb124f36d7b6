import { css } from 'lit';
import { Feature } from '../../core/feature.js';

/**
 * Lays the slide under the pointer, or with focus, above its neighbours, so that it can grow or cast a shadow.
 * A page cannot do that, since each frame stacks on its own. Where an effect orders the slides, that order stays.
 */
export class RaisedSlide extends Feature {
  static override styles = css`
    .slider:not(.stacked) [data-moving=''] > .frame:focus-within {
      z-index: 1;
    }
    .slider:not(.stacked) [data-moving=''] > .frame:hover {
      z-index: 2;
    }
  `;
}
