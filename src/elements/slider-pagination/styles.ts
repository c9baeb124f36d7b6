import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  :host {
    display: flex;
    justify-content: center;
    align-items: center;
    min-width: 0;
    /* Lying on the slides, it must not catch drags beside the dots. */
    pointer-events: none;
  }
  :host([orientation*='vertical' i]) {
    flex: none;
    width: fit-content;
  }
  .row {
    --_slider-thickness: ${shared('rowHeight')};
    display: flex;
    justify-content: center;
    align-items: center;
    flex: 1;
    contain: inline-size;
    min-width: 0;
    height: var(--_slider-thickness);
    padding-inline: var(--_slider-row-start, 0) var(--_slider-row-end, 0);
  }
  /* With more buttons at one end of the row, these keep the strip in the middle for as long as it fits there. */
  .row::before,
  .row::after {
    content: '';
    flex: 0 9999 max(0px, var(--_slider-row-end, 0px) - var(--_slider-row-start, 0px));
  }
  .row::after {
    flex-basis: max(0px, var(--_slider-row-start, 0px) - var(--_slider-row-end, 0px));
  }
  .column::before,
  .column::after {
    display: none;
  }
  :host([for]) .row {
    contain-intrinsic-width: ${shared('looseWidth')};
  }
  .strip {
    position: relative;
    display: flex;
    padding: 2px 6px;
    border-radius: 1rem;
    background: var(--_slider-pill, none);
    overflow: auto hidden;
    overflow-anchor: none;
    scrollbar-width: none;
    font-size: 0.875rem;
    line-height: 24px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    pointer-events: auto;
  }
  /* Safari before 18.2 has no scrollbar-width. */
  .strip::-webkit-scrollbar {
    display: none;
  }

  /* A column takes the height that it is given, so its buttons never make a gallery taller. */
  .column {
    flex-direction: column;
    align-self: stretch;
    contain: size;
    contain-intrinsic-height: var(--_slider-column-height, ${shared('columnHeight')});
    width: var(--_slider-thickness);
    height: auto;
    padding-inline: 0;
  }
  .column .strip {
    flex-direction: column;
    padding: 6px 2px;
    overflow: hidden auto;
  }

  .fraction .strip {
    padding-block: 2px;
    padding-inline: 0.75rem;
    unicode-bidi: plaintext;
  }
  .column.fraction .strip {
    writing-mode: vertical-rl;
  }
  button {
    flex: none;
    min-width: ${shared('targetSize')};
    min-height: ${shared('targetSize')};
    padding: 0;
    border: 0;
    border-radius: 1rem;
    font: inherit;
    color: inherit;
    background: none;
    cursor: pointer;
    touch-action: manipulation;
  }
  button:focus-visible {
    outline: 2px solid;
    outline-offset: -1px;
  }

  /* Each button has half a gap on both sides of its mark, so no click falls between two. */
  .dots button {
    --_slider-dot-length: ${shared('dotSize')};
    min-width: calc(${shared('dotSize')} + ${shared('dotGap')});
  }
  /* Not a vertical writing mode, which WebKit ignores on a button. */
  .column.dots button {
    min-width: ${shared('targetSize')};
    min-height: calc(${shared('dotSize')} + ${shared('dotGap')});
  }
  .column.dots button::before {
    width: ${shared('dotSize')};
    height: var(--_slider-dot-length);
  }
  .dots button::before {
    content: '';
    display: block;
    width: var(--_slider-dot-length);
    height: ${shared('dotSize')};
    margin: auto;
    border-radius: ${shared('dotSize')};
    /* Not opacity, which would make a layer of each dot. */
    background: color-mix(in srgb, currentColor 60%, #0000);
  }
  .dots .edge::before {
    scale: 0.6;
  }
  .dots button:hover::before {
    background: currentColor;
  }
  .dots button[aria-current='true']::before {
    --_slider-dot-length: ${shared('currentDotLength')};
    background: var(--slider-accent, currentColor);
  }
  .numbers button {
    min-width: 2em;
    padding-inline: 0.25em;
    border: 2px solid #0000;
    line-height: calc(2em - 4px);
  }
  .numbers [aria-current='true'] {
    border-color: var(--slider-accent, currentColor);
    font-weight: 700;
  }
  .numbers:not(.column) {
    container: numbers / inline-size;
  }
  @container numbers (width < 20rem) {
    .edge {
      display: none;
    }
  }
  @media (forced-colors: active) {
    .dots button::before {
      forced-color-adjust: none;
      background: ButtonText !important;
    }
    .dots button[aria-current='true']::before {
      background: Highlight !important;
    }
    .row .strip button[aria-current='false'] {
      border-color: Canvas;
    }
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
