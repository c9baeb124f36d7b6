import { css } from 'lit';
import { barStyles } from './bar-styles.js';
import { captionStyles } from './caption-styles.js';
import { stageStyles } from './stage-styles.js';

/** For the shadow root of either element that has a lightbox. */
export const dialogStyles = css`
  /* A grid hides all else that is beside its slides. */
  .lightbox-holder {
    display: contents !important;
  }
  dialog {
    --slider-columns: 1;
    --slider-inset: 0px;
    --slider-radius: 0;
    --slider-gap: 2rem;
    --slider-duration: 0.4s;
    min-width: 100vw;
    min-height: 100%;
    margin: 0;
    border: 0;
    outline: 0;
    overflow: clip;
    visibility: visible;
    pointer-events: auto;
    touch-action: none;
    color: #fff;
    background: none;
    /* A gallery's wrapper often has no size of type, or no wrapping, to close the gaps between its pictures. */
    font-size: max(1em, 14px);
    line-height: 1.5;
    white-space: normal;
    text-indent: 0;
    text-align: center;
    color-scheme: dark;
  }
  dialog::backdrop {
    background: none;
  }
  .room,
  .shade,
  dialog .stage {
    position: absolute;
    inset: 0;
  }
  .room {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }
  .room > :not(.shade) {
    grid-area: 1 / 1;
  }
  .room > [hidden],
  dialog ::part(play) {
    display: none;
  }
  .shade {
    background: var(--slider-lightbox-background, #000);
  }
  dialog image-slider {
    min-height: 0;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  dialog .slide {
    position: relative;
    height: 100%;
  }
  /* A click may leave focus on a slide, and a ring around the whole window would show nothing. */
  dialog ::part(viewport)::after {
    display: none;
  }
  .bar,
  .room.closing,
  .room.closing * {
    pointer-events: none;
  }
  .closing ::part(previous),
  .closing ::part(next) {
    opacity: 0;
  }
  .bar,
  .caption,
  .strip {
    transition:
      opacity 0.2s,
      visibility 0.2s;
  }
  .bare > :is(.bar, .caption, .strip),
  .bare ::part(previous),
  .bare ::part(next) {
    visibility: hidden;
    opacity: 0;
  }

  .room > .strip.strip {
    --slider-radius: 0.5rem;
    --_slider-pill: none;
    --_slider-row-start: 0px;
    --_slider-row-end: 0px;
    z-index: 1;
    grid-area: 2 / 1 !important;
    color: inherit;
    background: #000a;
    pointer-events: auto;
  }
  .strip::part(pagination) {
    overscroll-behavior: contain;
    touch-action: pan-x;
  }
  .notice {
    z-index: 2;
    place-self: start center;
    margin: 72px 0;
    padding: 0.5em 1em;
    border-radius: 1.25em;
    color: #000;
    background: #fff;
    opacity: 0;
    pointer-events: none;
  }
  .room > slider-progress {
    --_slider-track: #555;
    z-index: 1;
    align-self: start;
  }
  ${barStyles}
  ${captionStyles}
  ${stageStyles}
`;
