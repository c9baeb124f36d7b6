import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  slider-pagination,
  ::slotted(slider-pagination) {
    grid-area: 3 / 1 / auto / -1 !important;
  }
  .overlay:has(> [type='thumbnails']) {
    --_slider-caption-room: ${shared('thumbnailsHeight')};
  }
  .overlay slider-pagination,
  .overlay ::slotted(slider-pagination) {
    --_slider-pill: ${shared('controlBackground')};
    z-index: 1;
    grid-row: 1 !important;
    align-self: end;
    color: ${shared('controlColor')};
  }
`;
