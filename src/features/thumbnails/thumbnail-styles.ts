import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const thumbnailStyles = css`
  .thumbnails {
    --_slider-thickness: ${shared('thumbnailsHeight')};
  }
  .column.thumbnails {
    justify-content: start;
    align-items: var(--_slider-column-side, center);
  }
  /* The ring of the first lines up with the slides, and with the page. */
  .column.thumbnails .strip {
    margin: -2px -2px 2px;
  }
  .thumbnails .strip {
    gap: 2px;
    padding: 2px;
    border-radius: ${shared('radius')};
  }
  /* The ring and the space within it add 8px to the picture. */
  .thumbnails button {
    position: relative;
    display: grid;
    place-items: center;
    width: calc((${shared('thumbnailSize')} + 8px) * 1.4);
    height: calc(${shared('thumbnailSize')} + 8px);
    grid-template: 100% / 100%;
    padding: 2px;
    border: 2px solid #0000;
    border-radius: ${shared('radius')};
  }
  .column.thumbnails button {
    box-sizing: content-box;
    width: ${shared('thumbnailSize')};
    height: auto;
    aspect-ratio: var(--slider-aspect-ratio, 1);
  }
  .thumbnails [aria-current='true'] {
    border-color: var(--slider-accent, currentColor);
  }
  .thumbnails button:focus-visible {
    outline-offset: 0;
  }
  .thumbnails button:focus-visible:has(img) {
    background: currentColor;
  }
  .words {
    max-width: 100%;
    max-height: 2.4em;
    overflow: hidden;
    font-size: 0.75rem;
    line-height: 1.2;
    text-overflow: ellipsis;
    white-space: normal;
  }
  img {
    width: 100%;
    height: 100%;
    object-fit: cover;
    border-radius: calc(${shared('radius')} - 4px);
    background: ${shared('emptyPicture')};
  }
  /* An empty box, without the browser's icon of a broken image. */
  .failed {
    visibility: hidden;
  }
  .thumbnails button:has(.failed, .words) {
    background: ${shared('emptyPicture')} content-box;
  }

  /* The badge: a triangle on a disc, in a corner, where it leaves a number readable. */
  .thumbnails .video::before,
  .thumbnails .video::after {
    content: '';
    position: absolute;
    inset-block-end: 5px;
    inset-inline-end: 5px;
    width: 20px;
    height: 20px;
    border-radius: 50%;
    background: ${shared('controlBackground')};
    z-index: 1;
  }
  .thumbnails .video::after {
    background: ${shared('controlColor')};
    clip-path: polygon(38% 28%, 74% 50%, 38% 72%);
  }
  @media (forced-colors: active) {
    .thumbnails .video::after {
      forced-color-adjust: none;
      background: ButtonText;
    }
    .thumbnails .video::before {
      background: ButtonFace;
    }
  }
`;
