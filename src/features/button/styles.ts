import { css } from 'lit';

export const styles = css`
  :host {
    position: relative;
    display: inline-block;
    cursor: pointer;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
  }
  :host(:state(disabled)) {
    cursor: default;
  }
  /* The real button lies over the content, so the page's own layout of that content holds. */
  button {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: inherit;
    background: none;
    cursor: inherit;
    forced-color-adjust: none;
  }
  /* One of the two tones stands out against whatever is behind. */
  button:focus-visible {
    outline: 2px solid #fff;
    box-shadow: 0 0 0 4px #000;
  }
  /* A page that dims the button would dim its ring too. */
  :host(:state(_slider-ringed)) {
    opacity: 1 !important;
  }
  /* Where the page has taken the element's position away, the button must not cover some larger box. */
  .loose {
    inset: auto;
    width: 1em;
    height: 1lh;
    pointer-events: none;
  }
  @media (forced-colors: active) {
    :host {
      color: ButtonText;
    }
    :host(:state(disabled)) {
      color: GrayText !important;
    }
    :host(:state(current)) {
      color: Highlight !important;
    }
  }
`;
