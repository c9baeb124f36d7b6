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
  .row {
    display: flex;
    justify-content: center;
    align-items: center;
    flex: 1;
    contain: inline-size;
    min-width: 0;
    height: ${shared('rowHeight')};
    padding-inline: var(--_slider-side-room, 0);
  }
  .row.thumbnails {
    height: ${shared('thumbnailsHeight')};
  }
  [part='pagination'] {
    position: relative;
    display: flex;
    padding: 2px 6px;
    border-radius: 1rem;
    background: var(--_slider-pill, none);
    overflow-x: auto;
    scrollbar-width: none;
    font-size: 0.875rem;
    line-height: 24px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    pointer-events: auto;
  }
  .fraction [part='pagination'] {
    padding-inline: 0.75rem;
    unicode-bidi: plaintext;
  }
  button {
    flex: none;
    min-width: ${shared('dotSize')};
    min-height: ${shared('dotSize')};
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
  .dots button::before {
    content: '';
    display: block;
    width: 8px;
    height: 8px;
    margin: auto;
    border-radius: 4px;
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
    width: 20px;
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
  .thumbnails [part='pagination'] {
    gap: 2px;
    padding: 2px;
    border-radius: ${shared('radius')};
  }
  .thumbnails button {
    display: grid;
    place-items: center;
    width: 5.25rem;
    height: 3.75rem;
    grid-template: 100% / 100%;
    padding: 2px;
    border: 2px solid #0000;
    border-radius: ${shared('radius')};
  }
  .thumbnails [aria-current='true'] {
    border-color: var(--slider-accent, currentColor);
  }
  .thumbnails button:focus-visible {
    outline-offset: 0;
    background: currentColor;
  }
  img {
    width: 100%;
    height: 100%;
    object-fit: cover;
    border-radius: calc(${shared('radius')} - 4px);
    background: ${shared('emptyPicture')};
  }
  @media (forced-colors: active) {
    .dots button::before {
      forced-color-adjust: none;
      background: ButtonText !important;
    }
    button[aria-current='false'] {
      border-color: Canvas;
    }
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
