import { css, html, type TemplateResult } from 'lit';
import { keepClick } from '../dom/ancestors.js';
import { shared } from '../styles/shared.js';

/** A button that cannot act is `aria-disabled`, not `disabled`, so that it keeps focus. */
export const button = (
  part: string,
  icon: string,
  label: string,
  disabled: boolean,
  onClick: () => void,
): TemplateResult => html`
  <button
    type="button"
    class=${icon}
    part=${part}
    aria-label=${label}
    aria-disabled=${disabled}
    @click=${(event: Event) => {
      keepClick(event);
      onClick();
    }}
  >
    <slot name="${icon}-icon"><i></i></slot>
  </button>
`;

export const buttonStyles = css`
  /* White on 60% black keeps more than 5:1 on any photo. */
  button {
    z-index: 1;
    display: grid;
    place-items: center;
    width: ${shared('buttonSize')};
    height: ${shared('buttonSize')};
    margin: ${shared('arrowMargin')};
    padding: 0;
    border: ${shared('arrowBorder')};
    border-radius: 50%;
    font: inherit;
    color: ${shared('controlColor')};
    background: ${shared('controlBackground')};
    cursor: pointer;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
    transition: opacity 0.2s;
  }
  button:hover:not([aria-disabled='true']) {
    border-color: currentColor;
  }
  /* One of the two tones stands out against whatever is behind. */
  button:focus-visible {
    outline: 2px solid #fff;
    box-shadow: 0 0 0 4px #000;
  }
  button[aria-disabled='true'] {
    cursor: default;
  }
  button[aria-disabled='true']:not(:focus-visible) {
    opacity: 0.3;
  }
  /* An icon is cut from a border, which forced colours keep. The first SVG of a page costs milliseconds to set up. */
  i {
    border: 11px solid;
  }
  @media (max-width: 480px) {
    button {
      width: ${shared('phoneButtonSize')};
      height: ${shared('phoneButtonSize')};
      margin: 8px;
    }
  }
  @media (forced-colors: active) {
    button[aria-disabled='true'] {
      color: GrayText;
    }
  }
`;
