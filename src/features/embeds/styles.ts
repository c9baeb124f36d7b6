import { css } from 'lit';
import { shared } from '../../styles/shared.js';

export const styles = css`
  button:not([hidden]) {
    position: absolute;
    inset: 0;
    z-index: 1;
    display: grid;
    place-items: center;
    width: 68px;
    height: 68px;
    margin: auto;
    padding: 0;
    border: ${shared('arrowBorder')};
    border-radius: 50%;
    color: ${shared('controlColor')};
    background: ${shared('controlBackground')};
    cursor: pointer;
  }
  button:not([hidden]):hover {
    border-color: currentColor;
  }
  /* One of the two tones stands out against whatever is behind. */
  button:focus-visible {
    outline: 2px solid #fff;
    box-shadow: 0 0 0 4px #000;
  }
  /* The icon is cut from a border, which forced colours keep. */
  i {
    border: 18px solid;
    clip-path: path('M11 8.6A2 2 0 0 1 14 6.9L29.6 16.3A2 2 0 0 1 29.6 19.7L14 29.1A2 2 0 0 1 11 27.4Z');
  }
  iframe {
    position: absolute;
    inset: 0;
    z-index: 1;
    width: 100%;
    height: 100%;
    border: 0;
    /* A page with no background of its own expects white. */
    background: #fff;
  }
  iframe.video {
    background: #000;
  }
  /* Tab and screen readers skip what the frame covers. */
  slot:has(~ iframe) {
    visibility: hidden;
  }
  @media print {
    button:not([hidden]) {
      display: none;
    }
  }
`;
