import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  ::slotted(slider-progress) {
    grid-area: 2 / 1 / auto / -1;
    margin-top: ${shared('barMargin')} !important;
  }
  ::slotted(slider-progress[shape*='ring' i]),
  .overlay ::slotted(slider-progress) {
    --_slider-track: ${shared('controlBackground')};
    z-index: 1;
    grid-row: 1;
    place-self: start stretch;
    margin: 12px calc(12px + var(--_slider-past-arrows)) !important;
    color: ${shared('controlColor')};
  }
  .slider ::slotted(slider-progress[shape*='ring' i]) {
    justify-self: end;
  }
`;
