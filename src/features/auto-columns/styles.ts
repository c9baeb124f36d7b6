import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  /* A frame spans the view, and the slide takes what it needs of that. */
  .auto .frame {
    pointer-events: none;
  }
  .auto .frame ::slotted(*) {
    pointer-events: auto;
  }
  .auto:not(.vertical) .frame ::slotted(*) {
    justify-self: start;
    width: revert-layer;
    max-width: 100%;
  }
  .auto:not(.vertical) .frame ::slotted(slider-slide[src]) {
    height: ${shared('autoSlideHeight')};
  }
  .vertical.auto .frame ::slotted(*) {
    align-self: start;
  }
`;
