import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  :is(.previous, .next) i {
    clip-path: path(
      'M8 5.8A1 1 0 0 1 9.5 4.3L15.4 10.3A1 1 0 0 1 15.4 11.7L9.5 17.7A1 1 0 0 1 8 16.2L13.2 11Z'
    );
  }
  .previous i {
    scale: -1 1;
  }
  .slider {
    --_slider-arrow-size: ${shared('arrowSize')};
    /* How far from the ends the other controls on the slides stay. */
    --_slider-past-arrows: 0px;
    /* What the pagination leaves free at the ends of its row. */
    --_slider-row-start: 0px;
    --_slider-row-end: 0px;
  }
  .slider > :is(.previous, .next) {
    place-content: center;
    width: var(--_slider-arrow-size);
    height: var(--_slider-arrow-size);
    /* An arrow must not add height to slides that are lower than it. */
    margin-block: calc(var(--_slider-arrow-size) / -2);
  }
  .previous {
    place-self: center start;
  }
  .next {
    place-self: center end;
  }
  .rtl:not(.vertical) :is(.previous, .next) {
    scale: -1 1;
  }
  .vertical :is(.previous, .next) {
    rotate: 90deg;
  }
  .vertical.arrows-inside:not(.low) > :is(.previous, .next) {
    place-self: start center;
    margin-block: ${shared('arrowMargin')};
  }
  .vertical.arrows-inside:not(.low) > button.next {
    align-self: end;
    margin-bottom: max(${shared('arrowMargin')}, var(--_slider-caption-room));
  }
  @media (max-width: 480px) {
    .slider {
      --_slider-arrow-size: var(--slider-arrow-size, ${shared('phoneButtonSize')});
    }
    .arrows-inside:not(.vertical) > .viewport {
      --_slider-arrow-room: ${shared('arrowRoom')};
    }
  }
  .arrows-inside.low,
  .arrows-outside {
    --_slider-past-arrows: calc(var(--_slider-arrow-size) + 12px);
  }
  .overlay:not(.arrows-bottom) {
    --_slider-row-start: calc(12px + var(--_slider-past-arrows));
    --_slider-row-end: var(--_slider-row-start);
  }

  .arrows-outside {
    --_slider-arrow-size: ${shared('smallArrowSize')};
  }
  .arrows-outside > :is(.previous, .next) {
    margin-inline: 6px;
  }
  .slider.arrows-outside > :is(.viewport, .corner) {
    width: auto;
    margin-inline: var(--_slider-past-arrows);
  }

  .arrows-bottom {
    --_slider-arrow-size: min(${shared('smallArrowSize')}, ${shared('rowHeight')});
    --_slider-row-end: calc(${shared('rowMargin')} + var(--_slider-arrow-size) * 2 + 12px);
  }
  .arrows-bottom > :is(.previous, .next) {
    grid-row: 3;
    justify-self: end;
    margin: calc((${shared('rowHeight')} - var(--_slider-arrow-size)) / 2) ${shared('rowMargin')};
  }
  .arrows-bottom > .previous {
    margin-inline-end: calc(${shared('rowMargin')} + var(--_slider-arrow-size) + 8px);
  }
  .arrows-bottom.overlay > :is(.previous, .next) {
    grid-row: 1;
    align-self: end;
  }

  [part~='disabled'][data-hidden]:is(:focus, :hover) {
    visibility: inherit !important;
  }
  [part~='disabled'][data-hidden]:not(:focus-visible) {
    opacity: 0 !important;
    transition: none;
  }
  @media (hover: hover) {
    .hover:not(:hover, :focus-within) button:is(.previous, .next) {
      opacity: 0;
    }
  }
`;
