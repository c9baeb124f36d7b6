import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  @media print {
    :host {
      height: auto !important;
      max-height: none !important;
    }
    .slider,
    .slider .viewport {
      display: block;
      contain: none;
      aspect-ratio: auto;
      overflow: visible;
    }
    .slider .track {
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
    .auto .frame,
    .vertical .frame {
      width: 100%;
    }
    .slider > :not(.viewport) {
      display: none;
    }
  }
`;
