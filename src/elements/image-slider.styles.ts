import { css } from 'lit';

// What sets a size here has a twin in styles/before-upgrade.css. The two must agree, or the page shifts.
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
  .slider > * {
    grid-area: 1 / 1 / auto / -1;
  }
  .standby {
    grid-template-rows: minmax(0, max-content) auto auto 1fr;
  }
  .slider > .slack {
    grid-row: 4;
  }
  .viewport {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    contain: inline-size;
    /* Not hidden: a browser scrolls a hidden box to reach what is in it. Shadows may spill above and below. */
    overflow-x: clip;
  }
  .probe {
    position: absolute;
    inset: 0 0 auto;
    height: calc(var(--slider-columns, 0) * 1px);
    /* One padding from left to right, two from right to left. */
    padding-left: 1px;
    padding-inline-start: 1px;
    scale: 0;
  }
  /* Each frame carries half a gap on both sides, so a move is a plain percentage. */
  .track {
    --_half-gap: calc(var(--slider-gap, 1rem) / 2);
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    margin-inline: calc(var(--_half-gap) * -1);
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
  .slider:not(.auto, .parallax) .track:not([data-moving='parallax']) .frame > slot {
    display: contents;
  }
  .frame {
    /* A nested slider has columns of its own. */
    --slider-columns: initial;
    grid-area: 1 / 1;
    width: calc(100% / var(--_slider-columns));
    padding-inline: var(--_half-gap);
    outline: none;
    /* Parked outside the clip, since a lazy image that is merely invisible still loads. */
    visibility: hidden;
    transform: translateX(calc(-200vw - 100%));
  }
  .frame ::slotted(*) {
    box-sizing: border-box;
    width: 100%;
    margin: 0;
    align-self: stretch;
    border-radius: var(--slider-radius, 0.5rem);
  }
  .frame ::slotted(:is(a, picture)) {
    overflow: clip;
  }
  .viewport:has(.frame:focus-visible)::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid #000;
    border-radius: var(--slider-radius, 0.5rem);
    box-shadow: inset 0 0 0 2px #fff;
    pointer-events: none;
  }

  .swipes .track {
    touch-action: pan-y pinch-zoom;
  }
  .dragging {
    cursor: grabbing;
    -webkit-user-select: none;
    user-select: none;
  }

  .track:is([data-moving='fade'], [data-moving='zoom'], [data-moving='parallax']) {
    --_half-gap: 0px;
    overflow: clip;
    border-radius: var(--slider-radius, 0.5rem);
  }
  :is([data-moving='fade'], [data-moving='zoom']) .frame {
    mix-blend-mode: plus-lighter;
  }
  [data-moving='parallax'] .frame {
    overflow: clip;
  }
  .cards .track {
    --_half-gap: 0px;
    /* Depth stacks the cards, because the compositor cannot animate z-index. */
    isolation: auto;
    transform-style: preserve-3d;
  }
  .cards .frame {
    place-self: stretch center;
    width: 54%;
  }

  /* A frame spans the view, and the slide takes what it needs of that. */
  .auto .frame {
    pointer-events: none;
  }
  .auto .frame ::slotted(*) {
    pointer-events: auto;
  }
  .auto:not(.vertical) .frame ::slotted(*) {
    justify-self: start;
    width: revert-layer;
    max-width: 100%;
  }
  .auto:not(.vertical) .frame ::slotted(slider-slide[src]) {
    height: 15rem;
  }

  .fitted .viewport,
  .vertical .viewport {
    overflow: clip;
  }
  .fitted .frame {
    align-self: start;
  }

  .vertical .track {
    margin: calc(var(--_half-gap) * -1) 0;
  }
  .vertical .viewport {
    contain: size;
    width: 100%;
    align-self: stretch;
    aspect-ratio: calc(var(--slider-aspect-ratio, 16 / 9) / var(--_slider-columns));
  }
  .vertical .frame {
    width: 100%;
    height: calc(100% / var(--_slider-columns));
    padding: var(--_half-gap) 0;
  }
  .vertical.cards .frame {
    align-self: center;
    height: 54%;
    width: 54%;
  }
  .vertical.auto .frame ::slotted(*) {
    align-self: start;
  }
  .vertical.swipes .track {
    touch-action: pan-x pinch-zoom;
  }

  @media (prefers-reduced-motion: reduce) {
    .track {
      transition-duration: 0s;
    }
  }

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
      row-gap: var(--slider-gap, 1rem);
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
