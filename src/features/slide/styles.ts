import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  :host {
    display: block;
    position: relative;
    isolation: isolate;
    overflow: clip;
  }
  :host(:is([src], [srcset]):not([src=''])) {
    aspect-ratio: var(--slider-aspect-ratio, var(--_slider-shape, 16 / 9));
  }
  /* An image that is all the content fills a slide that a taller one has stretched. */
  ::slotted(img:nth-child(1 of :not([slot])):nth-last-child(1 of :not([slot]))) {
    min-height: 100%;
    max-height: 100%;
  }
  .picture,
  .picture > * {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: ${shared('fit')};
  }
  .picture {
    z-index: -1;
    background: var(--_slider-colour, ${shared('emptyPicture')});
  }
  /* The placeholder goes once it is covered, or it would show through a transparent image. */
  .loaded {
    background: #0000;
  }
  .loaded .preview {
    visibility: hidden;
  }
  .fades.loaded,
  .loaded .preview {
    transition:
      background 0s 0.3s,
      visibility 0s 0.3s;
  }
  .preview {
    filter: blur(12px);
    scale: 1.1;
  }
  [part='image'] {
    color: #0000;
  }
  :is(.idle, .fades.loading) [part='image'] {
    opacity: 0;
  }
  .fades.loaded [part='image'] {
    transition: opacity 0.3s;
  }
  .error [part='image'] {
    display: none;
  }
  [name='error'] {
    display: grid;
    place-content: center;
    padding: 1rem 4rem;
    text-align: center;
  }
  [name='caption']:not([hidden]) {
    display: block;
    position: absolute;
    inset: auto 0 0;
    max-height: 100%;
    overflow: auto;
    padding: ${shared('captionPadding')};
    color: #fff;
    background: ${shared('captionScrim')};
    transition: opacity 0.2s;
  }
  /* In a stack, only the slide in front shows its caption. */
  :host(:not(:state(current))) [name='caption'] {
    opacity: var(--_slider-behind, 1);
  }
  [name='caption']::slotted(*) {
    margin: 0 !important;
  }
  @media (forced-colors: active) {
    [name='caption']::slotted(*) {
      background: Canvas;
    }
  }
  @media print {
    [name='caption'] {
      print-color-adjust: exact;
    }
  }
`;
