import { css } from 'lit';
import { shared } from '../styles/shared.js';

/** Rules to nest in one for the slider's box, which lay every slide out in rows. */
export const allInView = css`
  &,
  .viewport {
    display: block;
    /* The half gaps at the sides must not make the page scroll, and a clip would cut shadows. */
    contain: layout;
    aspect-ratio: auto !important;
    overflow: visible !important;
  }
  .track {
    display: flex;
    flex-wrap: wrap;
    row-gap: ${shared('gap')};
    height: auto !important;
    overflow: visible;
    transition: none;
  }
  .frame,
  .frame > slot {
    height: auto !important;
    visibility: inherit;
    transform: none !important;
    opacity: 1 !important;
    break-inside: avoid;
  }
  > :not(.viewport) {
    display: none;
  }
`;
