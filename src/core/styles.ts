import { css } from 'lit';
import { shared } from '../styles/shared.js';

export const styles = css`
  :host {
    display: block;
    box-sizing: border-box;
    min-width: 0;
    /* Without it, Chromium scores a layout shift when the host stops being a scroller, though nothing moves. */
    translate: 0;
  }
  .slider {
    --_slider-start: left;
    --_slider-along: to right;
    --_slider-caption-room: 0px;
    position: relative;
    isolation: isolate;
    display: grid;
    /* Asks for all the width on offer and insists on none, so it neither collapses nor bursts a flex parent. */
    grid-template: minmax(0, 1fr) auto auto / minmax(0, 100vw) minmax(0, 1fr);
    height: 100%;
    min-height: inherit;
    max-height: inherit;
  }
  .rtl {
    --_slider-start: right;
  }
  .overlay {
    --_slider-caption-room: ${shared('rowHeight')};
  }
  .slider > * {
    grid-area: 1 / 1 / auto / -1;
  }
  .viewport {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    contain: inline-size;
    padding-inline: ${shared('inset')};
    /* Not hidden: a browser scrolls a hidden box to reach what is in it. Shadows may spill above and below. */
    overflow-x: clip;
    /* With no fade this is invalid, and so there is no mask to pay for. */
    mask: linear-gradient(
        var(--_slider-along),
        #0000,
        #000 var(--slider-fade) calc(100% - var(--slider-fade)),
        #0000
      )
      no-clip;
  }
  /* A slider within this one does not inherit its fade. */
  .slider > :not(.viewport),
  .track {
    --slider-fade: initial;
  }
  .probe {
    position: absolute;
    inset: 0 0 auto min(${shared('inset')}, 50%);
    height: calc(var(--slider-columns, 0) * 1px);
    /* One padding from left to right, two from right to left. */
    padding-left: 1px;
    padding-inline-start: 1px;
    scale: 0;
  }
  /* Each frame carries half a gap on both sides, so a move is a plain percentage. */
  .track {
    --_slider-half-gap: calc(${shared('gap')} / 2);
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    margin-inline: calc(var(--_slider-half-gap) * -1);
    isolation: isolate;
    transition-property: height;
    transition-duration: var(--slider-duration, 500ms);
    transition-timing-function: var(--slider-easing, cubic-bezier(0.3, 0.4, 0.2, 1));
  }
  .frame,
  .frame > slot {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  /* A box of its own costs a second grid per slide, so only what moves or measures it gives it one. */
  .slider:not(.layered) .track:not([data-moving*='layered']) .frame > slot {
    display: contents;
  }
  .frame {
    /* A nested slider has columns of its own. */
    --slider-columns: initial;
    --slider-inset: initial;
    grid-area: 1 / 1;
    width: calc(100% / var(--_slider-columns));
    padding-inline: var(--_slider-half-gap);
    outline: none;
    /* Parked outside the clip, since a lazy image that is merely invisible still loads. */
    visibility: hidden;
    transform: translateX(calc(-200vw - 100%));
  }
  .frame ::slotted(*) {
    box-sizing: border-box;
    margin: 0;
    align-self: stretch;
    border-radius: ${shared('radius')};
    /* The column, less the slide's own margins. */
    width: -moz-available;
    width: -webkit-fill-available;
    width: stretch;
    max-width: -moz-available;
    max-width: -webkit-fill-available;
    max-width: stretch;
  }
  /* Firefox would not work out their height from the above. */
  .frame ::slotted(:is(img, video, svg)) {
    width: 100%;
  }
  .frame ::slotted(:is(a, picture)) {
    overflow: clip;
  }
  /* A video's own ring would be clipped, and lost in its picture. */
  .frame[data-ringed]:focus-within::after,
  .viewport:has(.frame:focus-visible)::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid #000;
    border-radius: ${shared('radius')};
    box-shadow: inset 0 0 0 2px #fff;
    pointer-events: none;
  }
  .frame[data-ringed]:focus-within::after {
    inset-inline: var(--_slider-half-gap);
  }
  .vertical .frame[data-ringed]:focus-within::after {
    inset: var(--_slider-half-gap) 0;
  }

  .track[data-moving*='clip'],
  .stacked .track {
    --_slider-half-gap: 0px;
  }
  .track[data-moving*='clip'] {
    overflow: clip;
    border-radius: ${shared('radius')};
  }
  [data-moving*='blend'] .frame {
    mix-blend-mode: plus-lighter;
  }
  [data-moving*='layered'] .frame {
    overflow: clip;
  }
  /* Depth orders the slides, because the compositor cannot animate z-index. */
  :is(.stacked .track, [data-moving*='deep']):not([data-moving*='blend']) {
    isolation: auto;
    transform-style: preserve-3d;
  }
  [data-moving*='deep'] .frame {
    backface-visibility: hidden;
  }
  .stacked .frame {
    --_slider-empty: ${shared('opaqueEmptyPicture')};
    place-self: stretch center;
    width: calc(${shared('stackWidth')} * 100%);
  }

  .vertical {
    --_slider-along: to bottom;
  }
  .vertical .track {
    margin: calc(var(--_slider-half-gap) * -1) 0;
  }
  .vertical .viewport {
    contain: size;
    overflow: clip;
    padding: ${shared('inset')} 0;
    width: 100%;
    align-self: stretch;
    aspect-ratio: auto calc(${shared('ratio')} / var(--_slider-columns));
  }
  .vertical .frame {
    width: 100%;
    height: calc(100% / var(--_slider-columns));
    padding: var(--_slider-half-gap) 0;
  }
  .vertical.stacked .frame {
    align-self: center;
    height: calc(${shared('stackWidth')} * 100%);
    width: calc(${shared('stackWidth')} * 100%);
  }

  @media (prefers-reduced-motion: reduce) {
    .track {
      transition-property: none;
    }
    /* The fade that stands in for a deep effect keeps its time. */
    .track:not([data-moving*='deep']) {
      transition-duration: 0s;
    }
  }
`;
