import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  .play i {
    clip-path: path('M7 6.4A1 1 0 0 1 8.6 5.5L16.1 10.1A1 1 0 0 1 16.1 11.9L8.6 16.5A1 1 0 0 1 7 15.6Z');
  }
  .pause i {
    clip-path: path('M7 6.5a1 1 0 0 1 2.4 0v9a1 1 0 0 1-2.4 0Zm5.6 0a1 1 0 0 1 2.4 0v9a1 1 0 0 1-2.4 0Z');
  }
  .slider > :is(.play, .pause) {
    grid-row: 3;
    place-self: center start;
    width: 32px;
    height: 32px;
    margin: calc(${shared('rowHeight')} / 2 - 16px) ${shared('rowMargin')};
  }
  /* Keeps the dots clear of the play button. By its part, each move would restyle the dots.
     Frames are left out, or each would search all those before it. */
  :is(.play, .pause) ~ :not(.frame) {
    --_slider-row-start: calc(${shared('rowMargin')} + 36px);
  }
  :is(.overlay, .still) > :is(.play, .pause) {
    grid-row: 1;
    align-self: end;
    margin-inline-start: calc(${shared('rowMargin')} + var(--_slider-past-arrows));
  }
  .overlay > :is(.play, .pause) ~ :not(.frame) {
    --_slider-row-start: calc(${shared('rowMargin')} + var(--_slider-past-arrows) + 36px);
  }
`;
