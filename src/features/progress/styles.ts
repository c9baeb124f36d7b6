import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  :host {
    display: block;
    height: ${shared('barHeight')};
    pointer-events: none;
  }
  :host([for]) {
    contain: inline-size;
    contain-intrinsic-width: ${shared('looseWidth')};
    min-width: 0;
  }
  :host(:dir(rtl)) {
    --_slider-start: right;
  }
  :host([shape*='ring' i]) {
    width: ${shared('ringSize')};
    height: ${shared('ringSize')};
  }
  .progress {
    display: flex;
    gap: min(4px, 1%);
    height: 100%;
    transition: opacity 0.3s;
  }
  .stopped {
    opacity: 0;
  }
  div[part='track'] {
    flex: 1;
    overflow: clip;
    border-radius: 2px;
    background: var(--_slider-track, color-mix(in srgb, currentColor 18%, transparent));
  }
  div[part='bar'] {
    height: 100%;
    background: var(--slider-accent, currentColor);
    transform-origin: var(--_slider-start, left);
  }
  svg {
    width: 100%;
    rotate: -90deg;
    fill: none;
  }
  circle[part='track'] {
    stroke: var(--_slider-track, color-mix(in srgb, currentColor 18%, transparent));
    stroke-width: 5;
  }
  circle[part='bar'] {
    stroke: var(--slider-accent, currentColor);
    stroke-width: 3;
    stroke-dasharray: 1;
  }
  .position [part='bar'] {
    transition-property: transform, stroke-dashoffset;
    transition-duration: var(--slider-duration, 500ms);
  }
  @media (prefers-reduced-motion: reduce) {
    .position [part='bar'] {
      transition: none;
    }
  }
  @media (forced-colors: active) {
    div {
      forced-color-adjust: none;
      --slider-accent: Highlight;
      --_slider-track: GrayText;
    }
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
