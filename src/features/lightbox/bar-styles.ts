import { css } from 'lit';
import { shared } from '../../styles/shared.js';

/** The lightbox's top row. */
export const barStyles = css`
  .bar {
    --_slider-tool-size: ${shared('buttonSize')};
    z-index: 1;
    align-self: start;
    display: flex;
    align-items: start;
    gap: 4px 8px;
    padding: max(12px, env(safe-area-inset-top)) max(12px, env(safe-area-inset-right)) 0
      max(12px, env(safe-area-inset-left));
  }
  .bar > span {
    margin-top: calc(var(--_slider-tool-size) / 2 - 1em);
    padding: 0.25em 0.75em;
    border-radius: 1em;
    font-size: max(0.875rem, 12px);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    unicode-bidi: plaintext;
    background: #000a;
  }
  .bar > span:empty {
    visibility: hidden;
  }
  /* The page's buttons go below the tools if they do not fit, so the counter and the close button keep their corners. */
  .bar-end {
    flex: 1;
    min-width: 0;
    display: flex;
    flex-wrap: wrap-reverse;
    justify-content: end;
    align-items: center;
    gap: inherit;
  }
  /* The browser's own ring is lost between a light button and the dark. */
  .bar ::slotted(:focus-visible) {
    outline: 2px solid #fff;
    outline-offset: 2px;
  }
  .bar slot {
    pointer-events: auto;
  }
  .tools {
    display: flex;
    align-items: start;
    min-width: 0;
    gap: 8px;
  }
  /* They shrink beside a long counter. */
  .tools > button {
    width: var(--_slider-tool-size);
    min-width: 24px;
    height: auto;
    aspect-ratio: 1;
    margin: 0;
    pointer-events: auto;
  }
  @media (max-width: 480px) {
    .bar {
      --_slider-tool-size: ${shared('phoneButtonSize')};
    }
  }
  @media (max-width: 400px) {
    .bar {
      column-gap: 4px;
      padding-inline: 4px;
    }
    .bar > span {
      padding-inline: 0.4em;
      font-size: max(0.75rem, 12px);
    }
    .tools {
      gap: 1px;
    }
  }
`;
