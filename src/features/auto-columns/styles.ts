import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  /* A frame spans the view, and the slide takes what it needs of that. */
  .auto .frame {
    pointer-events: none;
    --_slider-widest: initial;
  }
  .auto .frame ::slotted(*) {
    pointer-events: auto;
  }
  .auto:not(.vertical) .frame ::slotted(*) {
    justify-self: start;
    width: revert-layer;
    max-width: var(--_slider-widest, 100%);
  }
  /* Only while pictures are measured. */
  .unlimited .frame {
    height: max-content;
  }
  .auto:not(.vertical) .frame ::slotted(slider-slide[src]) {
    height: ${shared('autoSlideHeight')};
  }
  .vertical.auto .frame ::slotted(*) {
    align-self: start;
  }
`;
