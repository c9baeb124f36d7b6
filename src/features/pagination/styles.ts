import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  .slider {
    --_slider-pagination-area: 3 / 1 / auto / -1;
    --_slider-strip: ${shared('rowHeight')};
    --_slider-column-side: center;
    grid-auto-columns: max-content;
  }
  .overlay:has(> [type='thumbnails']) {
    --_slider-strip: ${shared('thumbnailsHeight')};
    --_slider-caption-room: var(--_slider-strip);
  }
  slider-pagination,
  ::slotted(slider-pagination) {
    --_slider-column-height: 0px;
    grid-area: var(--_slider-pagination-area) !important;
  }

  /* The other sides add a track outside the slider's grid, so all else keeps its lines. */
  .pagination-top {
    --_slider-pagination-area: span 1 / 1 / 1 / -1;
  }
  .slider.pagination-top:not(.overlay) > :is(.play, .pause) {
    grid-row: span 1 / 1;
  }
  .pagination-start {
    --_slider-pagination-area: 1 / span 1 / auto / 1;
    --_slider-column-side: start;
  }
  .pagination-end {
    --_slider-pagination-area: 1 / -1 / auto / span 1;
    --_slider-column-side: end;
  }

  .overlay {
    --_slider-pagination-area: 1 / 1 / auto / -1;
    --_slider-pagination-place: end stretch;
    --_slider-column-side: center;
  }
  .overlay slider-pagination,
  .overlay ::slotted(slider-pagination) {
    --_slider-pill: ${shared('controlBackground')};
    --_slider-other-labels: 1;
    z-index: 1;
    place-self: var(--_slider-pagination-place);
    color: ${shared('controlColor')};
  }
  .overlay.pagination-top {
    --_slider-pagination-place: start stretch;
  }
  .overlay.pagination-top > :is(.play, .pause) {
    align-self: start;
  }
  .overlay.pagination-start {
    --_slider-pagination-place: stretch start;
  }
  .overlay.pagination-end {
    --_slider-pagination-place: stretch end;
  }
  .slider.overlay:is(.pagination-top, .pagination-start, .pagination-end) {
    --_slider-caption-room: 0px;
  }
  .slider.overlay:is(.pagination-start, .pagination-end):has(> .play, > .pause) {
    --_slider-caption-room: ${shared('rowHeight')};
  }

  /* Buttons make way for a pagination that lies on the slides. */
  .overlay:is(.pagination-start, .pagination-end):has(> [type='labels']) {
    --_slider-strip: ${shared('labelsWidth')};
  }
  .overlay.pagination-start:not(.vertical) > .previous,
  .overlay.pagination-start > :is(.play, .pause) {
    margin-inline-start: var(--_slider-strip);
  }
  .overlay.pagination-end:not(.vertical) > .next {
    margin-inline-end: var(--_slider-strip);
  }
  .overlay.pagination-top.vertical > .previous {
    margin-top: var(--_slider-strip);
  }
  /* So do progress and the buttons that enlarge, which lie along the top. */
  .overlay.pagination-top > .corner,
  .overlay.pagination-top ::slotted(slider-progress) {
    margin-top: var(--_slider-strip) !important;
  }
  .overlay.pagination-start > .corner,
  .overlay.pagination-start ::slotted(slider-progress) {
    margin-inline-start: calc(var(--_slider-strip) + 4px) !important;
  }
  .overlay.pagination-end > .corner,
  .overlay.pagination-end ::slotted(slider-progress) {
    margin-inline-end: calc(var(--_slider-strip) + 4px) !important;
  }
`;
