import { css } from 'lit';

/** For `<slider-lightbox>`, whose one button is seen only while it has focus. */
export const pageStyles = css`
  * {
    box-sizing: border-box;
  }
  /* Hidden, it shows none of its children, but its dialog needs a box. */
  :host([hidden]) {
    display: contents !important;
  }
  :host([hidden]) > slot,
  .expand[hidden] {
    display: none;
  }
  .expand {
    position: absolute;
    margin: 0;
    pointer-events: none;
  }
  .expand:not(:focus) {
    width: 1px;
    height: 1px;
    border: 0;
    overflow: clip;
  }
  .expand:not(:focus-visible) {
    opacity: 0;
  }
`;
