import { html, type TemplateResult } from 'lit';

/** An arrow that cannot act is `aria-disabled`, not `disabled`, so that it keeps focus. */
export const button = (
  icon: 'previous' | 'next' | 'play' | 'pause',
  label: string,
  disabled: boolean,
  onClick: () => void,
): TemplateResult => html`
  <button
    type="button"
    class=${icon}
    part=${icon === 'pause' ? 'play' : icon}
    aria-label=${label}
    aria-disabled=${disabled}
    @click=${onClick}
  >
    <slot name="${icon}-icon"><i></i></slot>
  </button>
`;
