import { css } from 'lit';

/** One picture or player, and what shows while it is awaited or has failed. */
export const stageStyles = css`
  .stage {
    display: grid;
    place-content: unsafe center;
    overflow: clip;
  }
  .large {
    position: relative;
  }
  .large:has(> [part='lightbox-image']) {
    cursor: zoom-in;
  }
  .zoomed > .large.large {
    cursor: grab;
  }
  /* The box's size in pixels. With 100%, Chromium's video controls can report a resize loop to the page. */
  .large > :not(button) {
    display: block;
    width: inherit;
    height: inherit;
    border: 0;
    object-fit: cover;
  }
  .large > :is(iframe, button),
  .waiting::after {
    position: absolute;
    inset: 0;
    margin: auto;
  }
  .large > iframe {
    color-scheme: normal;
    background: #fff;
  }
  .large > [hidden] {
    display: none;
  }
  .large > .embed-play {
    width: 72px;
    height: 72px;
  }
  .large > .failure {
    display: grid;
    place-content: center;
    justify-items: center;
    padding-inline: 4rem;
  }
  .failure > p {
    margin: 0;
    padding: 0.25em 0.75em;
    background: #000a;
  }
  /* A picture that comes at once shows no sign of waiting. One out of sight would keep the page busy with it. */
  .current.waiting::after {
    content: '';
    width: 32px;
    height: 32px;
    border: 3px solid #fff;
    border-top-color: #fff4;
    border-radius: 50%;
    box-shadow: 0 0 0 6px #0009;
    background: #0009;
    pointer-events: none;
    animation:
      lightbox-appear 0.2s 0.4s backwards,
      lightbox-spin 1s linear 600;
  }
  @keyframes lightbox-appear {
    from {
      opacity: 0;
    }
  }
  @keyframes lightbox-spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .current.waiting::after {
      animation-name: lightbox-appear;
    }
  }
`;
