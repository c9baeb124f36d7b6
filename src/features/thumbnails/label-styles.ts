import { css } from 'lit';
import { clockBarStyles } from '../../elements/slider-pagination/clock-bar.js';
import { shared } from '../../styles/shared.js';

export const labelStyles = css`
  .column.labels {
    --_slider-thickness: ${shared('labelsWidth')};
    justify-content: start;
    align-items: stretch;
  }
  .labels .strip {
    gap: 0 1rem;
    padding: 2px 0.75rem;
    border-radius: ${shared('radius')};
  }
  /* Labels fill their row, so there is no middle to keep. */
  .labels::before,
  .labels::after {
    display: none;
  }
  .labels:not(.column) .strip {
    flex: 1;
  }
  /* The labels share the row evenly, and scroll when their words need more. */
  .labels button {
    position: relative;
    flex: 1 0 0;
    min-width: auto;
    padding: 4px 0 6px;
    border-radius: 2px;
    text-align: start;
  }
  .column.labels button {
    flex: none;
    padding-block: 8px;
  }
  .labels button:focus-visible {
    outline-offset: 0;
  }
  .text {
    display: block;
    width: max-content;
    min-width: ${shared('targetSize')};
    max-width: 14rem;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .column .text {
    max-width: 100%;
  }
  /* On a photo, all of the contrast is needed. */
  [aria-current='false']:not(:hover) .text {
    opacity: var(--_slider-other-labels, 0.75);
  }
  /* With no clock, a plain line marks the current label. */
  .track,
  [aria-current='true'] .text:only-child::after {
    content: '';
    position: absolute;
    inset: auto 0 2px;
    height: 2px;
    border-radius: 1px;
    background: var(--slider-accent, currentColor);
  }
  .track {
    overflow: clip;
    background: color-mix(in srgb, currentColor 25%, #0000);
  }
  ${clockBarStyles}
  @media (forced-colors: active) {
    .track,
    .text::after {
      --slider-accent: Highlight;
      forced-color-adjust: none;
    }
    .track {
      background: GrayText;
    }
    [aria-current='true'] .text {
      color: Highlight;
    }
  }
`;
