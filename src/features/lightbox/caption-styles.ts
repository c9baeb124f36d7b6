import { css } from 'lit';
import { shared } from '../../styles/shared.js';

/** The lightbox's copy of a caption. */
export const captionStyles = css`
  /* The scrim fades in over a border, so no line of a caption that scrolls ever lies on its clear part. */
  .caption {
    z-index: 1;
    align-self: end;
    max-height: 40%;
    overflow: auto;
    overscroll-behavior: contain;
    touch-action: pan-y;
    border-top: 2.25rem solid #0000;
    padding: 0.25rem max(1.25rem, 50% - 22rem) max(1rem, env(safe-area-inset-bottom));
    background: ${shared('captionScrim')} border-box;
    overflow-wrap: break-word;
  }
  .caption.below {
    max-height: var(--_slider-caption-height);
    border: 0;
    padding-top: 0.5rem;
    background: #000a;
  }
  /* The caption is the page's content, which none of the rules for our own buttons and icons are meant for. */
  dialog .room .caption.caption * {
    all: revert-layer;
    margin-block: 0;
  }
  dialog .room .caption.caption a {
    color: inherit;
  }
`;
