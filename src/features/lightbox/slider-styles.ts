import { css } from 'lit';
import { dialogStyles } from './dialog-styles.js';
import { iconStyles } from './icon-styles.js';

/** For a slider: its dialog, the buttons in its corner, and a picture that is magnified in place. */
export const sliderStyles = css`
  ${dialogStyles}
  ${iconStyles}
  /* A hidden slider shows nothing but its dialog. */
  :host([hidden]:state(_slider-unhidden)),
  :host([hidden]:state(_slider-unhidden)) > .slider {
    display: contents !important;
  }
  :host([hidden]) > :not(.slider),
  :host([hidden]) > .slider > :not(.lightbox-holder) {
    display: none !important;
  }
  .corner,
  .lens,
  .viewport > .stage img,
  .frame > .expand {
    pointer-events: none;
  }
  .frame > .expand:not(:focus-visible) {
    opacity: 0;
  }
  .corner button {
    margin: 4px;
    pointer-events: auto;
  }
  .viewport > .stage {
    position: absolute;
    visibility: hidden;
    touch-action: none;
  }
  .viewport > .zoomed {
    visibility: inherit;
  }
  .viewport:has(> .zoomed:not(.lens)) > .lens {
    display: none;
  }
  .slider.zoomable:not(.vertical) :is(.viewport, .track) {
    touch-action: pan-y;
  }
  :is(.enlarges, .zoomable) .track ::slotted(:is(img, picture, slider-slide[src])) {
    cursor: zoom-in;
  }
  /* It spans the slides, to know whether they are so low that its buttons must make way for the arrows. */
  .corner {
    z-index: 1;
    display: flex;
    justify-content: end;
    container-type: size;
    margin: 8px;
  }
  @media (max-width: 480px) {
    .corner {
      margin: 4px;
    }
  }
  /* The corners are taken. */
  :is(.enlarges, .zoomable) ::slotted(slider-progress[shape*='ring' i]) {
    justify-self: center;
  }
  .enlarges > .corner:has(.zoom-in) {
    justify-content: start;
  }
  @container (max-height: 140px) {
    .previous ~ .corner > :first-child {
      margin-inline-start: 56px;
    }
    .previous ~ .corner > :last-child {
      margin-inline-end: 56px;
    }
  }
  .frame > .expand {
    position: absolute;
    margin: 0;
  }
`;
