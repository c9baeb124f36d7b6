import { css } from 'lit';
import { clockBarStyles } from '../../elements/slider-pagination/clock-bar.js';
import { shared } from '../../styles/shared.js';

// No box starts anywhere else after a move, so autoplay scores no layout shift: the current pill grows over its
// margin, and a transform takes the later ones out of its way.
export const styles = css`
  .pills {
    --_slider-extra: calc(var(--slider-dot-current-size, ${shared('dotSize')} * 5) - ${shared('dotSize')});
    --_slider-aside: var(--_slider-extra);
  }
  .pills:dir(rtl) {
    --_slider-aside: calc(var(--_slider-extra) * -1);
  }
  .pills .strip::after {
    content: '';
    flex: 0 0 var(--_slider-extra);
  }
  .pills button {
    --_slider-longer: 0px;
    width: calc(${shared('dotSize')} + ${shared('dotGap')} + var(--_slider-longer));
    min-width: 0;
    margin-inline-end: calc(var(--_slider-longer) * -1);
    padding-inline: calc(${shared('dotGap')} / 2);
  }
  .pills [aria-current='true'] {
    --_slider-longer: var(--_slider-extra);
  }
  .pills [aria-current='true'] ~ button {
    translate: var(--_slider-aside);
  }
  .pill {
    display: block;
    height: ${shared('dotSize')};
    overflow: clip;
    border-radius: ${shared('dotSize')};
    background: color-mix(in srgb, currentColor 50%, #0000);
  }
  .edge .pill {
    scale: 0.6;
  }
  [aria-current='false']:hover .pill {
    background: currentColor;
  }
  ${clockBarStyles}

  .column.pills {
    --_slider-aside: 0 var(--_slider-extra);
  }
  .column.pills button {
    position: relative;
    width: ${shared('targetSize')};
    height: calc(${shared('dotSize')} + ${shared('dotGap')} + var(--_slider-longer));
    min-height: 0;
    margin: 0 0 calc(var(--_slider-longer) * -1);
  }
  /* Turned, so that it fills downwards. */
  .column .pill {
    position: absolute;
    top: calc(${shared('dotGap')} / 2);
    left: calc(50% - ${shared('dotSize')} / 2);
    width: calc(${shared('dotSize')} + var(--_slider-longer));
    rotate: 90deg;
    transform-origin: calc(${shared('dotSize')} / 2);
  }
  .column .pill .bar {
    transform-origin: left;
  }

  @media (prefers-reduced-motion: no-preference) {
    .pills button,
    .pill {
      transition-property: width, height, margin, translate;
      transition-duration: var(--slider-duration, 500ms);
    }
  }
  @media (forced-colors: active) {
    .pill {
      --slider-accent: Highlight;
      forced-color-adjust: none;
      background: ButtonText !important;
    }
    [aria-current='true'] .pill {
      background: GrayText !important;
    }
  }
`;
