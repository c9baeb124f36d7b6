import { css } from 'lit';

export const controlStyles = css`
  /* White on 60% black keeps more than 5:1 on any photo. */
  button {
    z-index: 1;
    display: grid;
    place-items: center;
    width: 44px;
    height: 44px;
    margin: 12px;
    padding: 0;
    border: 1px solid #fff4;
    border-radius: 50%;
    font: inherit;
    color: var(--slider-control-color, #fff);
    background: var(--slider-control-background, #0009);
    cursor: pointer;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
    transition: opacity 0.2s;
  }
  button:hover {
    border-color: currentColor;
  }
  /* One of the two tones stands out against whatever is behind. */
  button:focus-visible {
    outline: 2px solid #fff;
    box-shadow: 0 0 0 4px #000;
  }
  button[aria-disabled='true'] {
    border-color: #fff4;
    cursor: default;
  }
  button[aria-disabled='true']:not(:focus-visible) {
    opacity: 0.3;
  }
  /* Cut from a border, which forced colours keep. The first SVG of a page costs milliseconds to set up. */
  i {
    border: 11px solid;
    clip-path: path(
      'M8 5.8A1 1 0 0 1 9.5 4.3L15.4 10.3A1 1 0 0 1 15.4 11.7L9.5 17.7A1 1 0 0 1 8 16.2L13.2 11Z'
    );
  }
  .previous i {
    scale: -1 1;
  }
  .play i {
    clip-path: path('M7 6.4A1 1 0 0 1 8.6 5.5L16.1 10.1A1 1 0 0 1 16.1 11.9L8.6 16.5A1 1 0 0 1 7 15.6Z');
  }
  .pause i {
    clip-path: path('M7 6.5a1 1 0 0 1 2.4 0v9a1 1 0 0 1-2.4 0Zm5.6 0a1 1 0 0 1 2.4 0v9a1 1 0 0 1-2.4 0Z');
  }
  .previous {
    place-self: center start;
  }
  .next {
    place-self: center end;
  }
  /* An arrow must not add height to slides that are lower than it. */
  .slider:not(.vertical) > :is(.previous, .next) {
    margin-block: -22px;
  }
  .rtl:not(.vertical) :is(.previous, .next) {
    scale: -1 1;
  }
  .vertical :is(.previous, .next) {
    place-self: start center;
    rotate: 90deg;
  }
  .vertical .next {
    align-self: end;
  }
  .vertical.overlay .next {
    margin-bottom: var(--_slider-caption-room);
  }
  @media (hover: hover) {
    .hover:not(:hover, :focus-within) button:is(.previous, .next) {
      opacity: 0;
    }
  }
  @media (max-width: 480px) {
    button {
      width: 36px;
      height: 36px;
      margin: 8px;
    }
  }

  .slider > [part='play'] {
    grid-row: 3;
    place-self: center start;
    width: 32px;
    height: 32px;
    margin: calc(1.375rem - 16px) 0;
  }
  slider-pagination,
  ::slotted(slider-pagination) {
    grid-area: 3 / 1 / auto / -1 !important;
  }
  /* Its one dot would be seen to move when the others arrive. */
  .standby slider-pagination {
    opacity: 0;
  }
  /* Keeps the dots clear of the play button, and still in the middle. */
  [part='play'] ~ * {
    --_slider-side-room: 36px;
  }
  ::slotted(slider-progress) {
    grid-area: 2 / 1 / auto / -1;
    margin-top: 0.5rem !important;
  }
  ::slotted(slider-progress[shape*='ring' i]),
  .overlay ::slotted(slider-progress) {
    --_slider-track: var(--slider-control-background, #0009);
    z-index: 1;
    grid-row: 1;
    place-self: start stretch;
    margin: 12px !important;
    color: var(--slider-control-color, #fff);
  }
  .slider ::slotted(slider-progress[shape*='ring' i]) {
    justify-self: end;
  }

  .overlay {
    --_slider-caption-room: 2.75rem;
  }
  .overlay:has(> [type='thumbnails']) {
    --_slider-caption-room: 4.5rem;
  }
  .overlay > [part='play'] {
    grid-row: 1;
    align-self: end;
    margin-inline: 12px;
  }
  .overlay [part='play'] ~ * {
    --_slider-side-room: 48px;
  }
  .overlay slider-pagination,
  .overlay ::slotted(slider-pagination) {
    --_slider-pill: var(--slider-control-background, #0009);
    z-index: 1;
    grid-row: 1 !important;
    align-self: end;
    color: var(--slider-control-color, #fff);
  }

  .speech {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (forced-colors: active) {
    button[aria-disabled='true'] {
      color: GrayText;
    }
  }
`;
